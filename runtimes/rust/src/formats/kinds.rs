//! What a rule can ask a value to be.

use std::borrow::Cow;

use super::duration::{parse_duration, parse_seconds};
use super::head::Head;
use super::names::is_named;
use super::pattern::Pattern;
use super::percent;
use crate::json::write::canonical;
use crate::model::category::is_error_status;
use crate::read::members::{as_delay, as_status};
use crate::values::timestamp::digits;
use crate::values::value::Value;

/// Makes something of a value, or nothing. It never changes the value.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    /// Gives the value itself.
    Fitting(fn(&Value) -> bool),
    Making(fn(&Value, &Head) -> Option<Value>),
    Matching(&'static str),
    OneOf(&'static [(&'static str, &'static str)]),
    EqualTo(&'static str),
    WithOnly(&'static [&'static str]),
}

impl Kind {
    pub fn of<'a>(self, value: &'a Value, head: &Head) -> Option<Cow<'a, Value>> {
        let same = |fits: bool| fits.then_some(Cow::Borrowed(value));
        let made = match self {
            Self::Fitting(fits) => return same(fits(value)),
            Self::EqualTo(text) => return same(value.as_str() == Some(text)),
            Self::WithOnly(names) => {
                let mut members = value.as_map()?.iter();
                return same(members.all(|it| names.iter().any(|name| is_named(it.0, name))));
            }
            Self::Making(make) => make(value, head)?,
            Self::Matching(pattern) => {
                let text = value.as_str()?;
                Pattern::new(pattern).whole(text)?.into()
            }
            Self::OneOf(table) => {
                let key = identifier(value)?;
                table.iter().find(|it| it.0 == key)?.1.into()
            }
        };
        Some(Cow::Owned(made))
    }
}

pub(crate) const AS_ANYTHING: Kind = Kind::Fitting(|_| true);
pub(crate) const AS_VALUE: Kind = Kind::Fitting(|it| !matches!(it, Value::Null));
pub(crate) const AS_STRING: Kind = Kind::Fitting(|it| it.as_str().is_some());
pub(crate) const AS_TEXT: Kind =
    Kind::Fitting(|it| it.as_str().is_some_and(|text| !text.is_empty()));
pub(crate) const AS_NUMBER: Kind = Kind::Fitting(|it| it.as_f64().is_some());
pub(crate) const AS_FLAG: Kind = Kind::Fitting(|it| it.as_bool().is_some());
pub(crate) const AS_OBJECT: Kind = Kind::Fitting(|it| it.as_map().is_some());
pub(crate) const AS_LIST: Kind = Kind::Fitting(|it| it.as_list().is_some());
pub(crate) const AS_WORD: Kind = Kind::Fitting(|it| it.as_str().is_some_and(is_word));
pub(crate) const AS_MILLISECONDS: Kind = Kind::Fitting(|it| as_delay(it).is_some());
pub(crate) const AS_IDENTIFIER: Kind =
    Kind::Making(|it, _| Some(identifier(it)?.into_owned().into()));
pub(crate) const AS_STATUS: Kind = Kind::Making(|it, _| Some(status(it)?.into()));
pub(crate) const AS_DURATION: Kind =
    Kind::Making(|it, _| Some(parse_duration(it.as_str()?)?.into()));
pub(crate) const AS_PATH: Kind = Kind::Making(|it, _| Some(path(it)?.into()));

/// A code that only repeats the response's status, and so identifies nothing.
pub(crate) const AS_OWN_STATUS: Kind = Kind::Making(|value, head| {
    let own = status(value).filter(|&it| it == head.status || !is_error_status(head.status));
    Some(own?.into())
});

/// Seconds, as in the header, or a Go duration.
pub(crate) const AS_DELAY: Kind = Kind::Making(|value, _| {
    let text = identifier(value)?;
    Some(
        parse_seconds(&text)
            .or_else(|| parse_duration(&text))?
            .into(),
    )
});

/// Tells an identifier from a sentence.
fn is_word(text: &str) -> bool {
    let fits = |byte: u8| byte.is_ascii_alphanumeric() || b"_.:/#-".contains(&byte);
    !text.is_empty() && text.bytes().all(fits) && !text.eq_ignore_ascii_case("error")
}

/// Codes and IDs are text here, and numbers in many other formats.
fn identifier(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::Number(_) => Some(canonical(value).into()),
        Value::String(text) if !text.is_empty() => Some(text.into()),
        _ => None,
    }
}

/// Some formats write the status as a string.
fn status(value: &Value) -> Option<u16> {
    match value {
        Value::String(text) if text.len() == 3 => as_status(&digits(text)?.into()),
        _ => as_status(value),
    }
}

fn path(value: &Value) -> Option<String> {
    let Value::List(steps) = value else {
        return value.as_str().map(path_of_text);
    };
    let steps = steps
        .iter()
        .map(|step| step.as_str().map(Cow::from).or_else(|| identifier(step)));
    Some(join(steps.collect::<Option<Vec<_>>>()?))
}

/// A field's path from a JSON Pointer, a JSONPath as ASP.NET writes it, or names with dots.
pub(super) fn path_of_text(text: &str) -> String {
    let pointer = match text.strip_prefix('#') {
        Some("") => return String::new(),
        Some(fragment) if fragment.starts_with('/') => {
            percent::decode(fragment).unwrap_or_else(|| fragment.to_owned())
        }
        _ => text.to_owned(),
    };
    if let Some(steps) = pointer.strip_prefix('/') {
        return join(
            steps
                .split('/')
                .map(|step| step.replace("~1", "/").replace("~0", "~")),
        );
    }
    let rooted = text
        .strip_prefix('$')
        .filter(|it| it.is_empty() || it.starts_with('['));
    join(
        rooted
            .or(text.strip_prefix("$."))
            .unwrap_or(text)
            .split('.'),
    )
}

fn join(steps: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut path = String::new();
    for (at, step) in steps.into_iter().enumerate() {
        let step = step.as_ref();
        let is_index = !step.is_empty() && step.bytes().all(|it| it.is_ascii_digit());
        path.extend(if is_index {
            ["[", step, "]"]
        } else {
            [if at > 0 { "." } else { "" }, step, ""]
        });
    }
    path
}
