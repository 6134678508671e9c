use crate::formats::head::header_text;
use crate::generated::headers::{OF_BODY, OF_SUCCESS, OF_SUCCESS_ENDINGS};

/// Header lines in their order, with names in lower case.
#[derive(Clone, Debug, Default)]
pub(crate) struct Headers(pub Vec<(String, Vec<u8>)>);

impl Headers {
    pub fn add(&mut self, name: &str, value: impl Into<Vec<u8>>) {
        self.0.push((name.to_ascii_lowercase(), value.into()));
    }

    pub fn extend(&mut self, lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) {
        lines
            .into_iter()
            .for_each(|(name, value)| self.add(name.as_ref(), value.as_ref()));
    }

    pub fn lines(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        self.0
            .iter()
            .filter(move |it| it.0.eq_ignore_ascii_case(name))
            .map(|it| &*it.1)
    }

    /// The lines of a header as one text, which is empty where it is absent.
    pub fn joined(&self, name: &str) -> String {
        header_text(&self.lines(name).collect::<Vec<_>>().join(&b", "[..]))
    }

    pub fn set(&mut self, name: &str, value: Option<impl Into<Vec<u8>>>) {
        self.0.retain(|it| it.0 != name);
        value.into_iter().for_each(|value| self.add(name, value));
    }

    pub fn add_unless_stated(&mut self, name: &str, value: impl Into<Vec<u8>>) {
        if self.lines(name).next().is_none() {
            self.add(name, value);
        }
    }

    pub fn vary(&mut self, name: &str) {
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
            Some((_, last)) => last.extend(format!(", {name}").bytes()),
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
