use std::borrow::Cow;

use crate::formats::head::header_text;
use crate::generated::headers::{OF_BODY, OF_SUCCESS, OF_SUCCESS_ENDINGS};
use crate::values::Text;

/// Header lines in their order, with names in lower case. errwire's own names and fixed values are not copied.
#[derive(Clone, Debug, Default)]
pub(crate) struct Headers(pub Vec<(Text, Cow<'static, [u8]>)>);

impl Headers {
    pub fn add(&mut self, name: &'static str, value: impl Into<Text>) {
        let value = match value.into() {
            Cow::Borrowed(text) => text.as_bytes().into(),
            Cow::Owned(text) => text.into_bytes().into(),
        };
        self.0.push((name.into(), value));
    }

    pub fn extend(&mut self, lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) {
        for (name, value) in lines {
            let (name, value) = (name.as_ref().to_ascii_lowercase(), value.as_ref().to_vec());
            self.0.push((name.into(), value.into()));
        }
    }

    pub fn lines(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        self.0
            .iter()
            .filter(move |it| it.0.eq_ignore_ascii_case(name))
            .map(|it| &*it.1)
    }

    /// The lines of a header as one text, which is empty where it is absent.
    pub fn joined(&self, name: &str) -> String {
        if self.lines(name).next().is_none() {
            return String::new();
        }
        header_text(&self.lines(name).collect::<Vec<_>>().join(&b", "[..]))
    }

    pub fn set(&mut self, name: &'static str, value: Option<impl Into<Text>>) {
        self.0.retain(|it| it.0 != name);
        value.into_iter().for_each(|value| self.add(name, value));
    }

    pub fn add_unless_stated(&mut self, name: &'static str, value: impl Into<Text>) {
        if self.lines(name).next().is_none() {
            self.add(name, value);
        }
    }

    pub fn vary(&mut self, name: &'static str) {
        let stated = self.joined("vary");
        if stated
            .split([',', ' '])
            .any(|it| it == "*" || it.eq_ignore_ascii_case(name))
        {
            return;
        }
        match self
            .0
            .iter_mut()
            .rfind(|it| it.0 == "vary" && !it.1.is_empty())
        {
            Some((_, last)) => last.to_mut().extend(format!(", {name}").bytes()),
            None => self.set("vary", Some(name)),
        }
    }

    /// Adds the lines that stay in an error's answer.
    pub fn add_stated(&mut self, stated: &Self, is_for_failure: bool) {
        let is_of_success = |name: &str| {
            OF_SUCCESS.contains(&name) || OF_SUCCESS_ENDINGS.iter().any(|it| name.ends_with(it))
        };
        let stays =
            |name: &str| !OF_BODY.contains(&name) && (is_for_failure || !is_of_success(name));
        let added: Vec<_> = stated
            .0
            .iter()
            .filter(|it| stays(&it.0) && !self.0.contains(it))
            .cloned()
            .collect();
        self.0.extend(added);
    }
}
