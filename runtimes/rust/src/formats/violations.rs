//! Field errors: a list of objects or of texts, or a map from fields to those, at any depth.

use std::borrow::Cow;

use super::head::NO_HEAD;
use super::kinds::{AS_TEXT, Kind, path_of_text};
use super::names::is_named;
use super::rules::Reading;
use crate::generated::basics::{ERROR_MARKS, VIOLATION_STEPS, WHOLE_OBJECT_KEYS};
use crate::values::value::{Map, Value};

// A path is repeated for each error below it, so without these a small body could ask for gigabytes.
const MAX_VALUES: usize = 10_000;
const MAX_PATH_BYTES: usize = 256;
const MAX_DEPTH: usize = 32;

/// It gives nothing unless all that the value holds is an error, so that the whole value is kept.
pub(crate) const AS_VIOLATIONS: Kind = Kind::Making(|value, _| Some(collect(value, false)?.into()));

/// The same where nothing but the shape tells them from other data: at least one, and each in a list.
pub(crate) const AS_FIELD_LISTS: Kind =
    Kind::Making(|value, _| Some(collect(value, true).filter(|it| !it.is_empty())?.into()));

pub(crate) const AS_FIELD_ERROR: Kind =
    Kind::Fitting(|value| item(value).is_some_and(|it| it.text("field").is_some()));

pub(crate) const AS_PLAIN_ERROR: Kind =
    Kind::Fitting(|value| item(value).is_some_and(|it| it.text("field").is_none()));

/// One error, if the value is an object that says anything of one.
fn item(value: &Value) -> Option<Map> {
    // An object of nothing but lists and objects holds the errors of fields that may well be called `name`.
    value
        .as_map()?
        .iter()
        .find(|it| !matches!(it.1, Value::List(_) | Value::Map(_) | Value::Null))?;
    let (item, _) = Reading::new(Cow::Borrowed(value), &NO_HEAD).run(VIOLATION_STEPS);
    Some(item).filter(|item| item.iter().any(|it| !it.1.is_empty()))
}

fn below(path: &str, inner: &str) -> String {
    let is_name = !path.is_empty() && !inner.is_empty() && !inner.starts_with('[');
    [path, if is_name { "." } else { "" }, inner].concat()
}

/// Keys stay as they came, but indexes are first and ascend, as JavaScript has them.
fn rank(key: &str) -> u32 {
    key.parse()
        .ok()
        .filter(|index: &u32| index.to_string() == key)
        .unwrap_or(u32::MAX)
}

fn collect(value: &Value, only_in_lists: bool) -> Option<Vec<Map>> {
    let mut collector = Collector {
        found: Vec::new(),
        visited: 0,
        only_in_lists,
    };
    collector
        .visit(value, "", 0, None)
        .then_some(collector.found)
}

struct Collector {
    found: Vec<Map>,
    visited: usize,
    only_in_lists: bool,
}

impl Collector {
    fn visit(&mut self, value: &Value, path: &str, depth: usize, index: Option<usize>) -> bool {
        self.visited += 1;
        if self.visited > MAX_VALUES || depth > MAX_DEPTH || path.len() > MAX_PATH_BYTES {
            return false;
        }
        let may_stand_alone = depth > 0 && !self.only_in_lists;
        if let Value::String(text) = value {
            self.found
                .push(Map::from_iter([("field", path), ("description", text)]));
            return index.is_some() || may_stand_alone;
        }
        let is_marked = || {
            Reading::new(Cow::Borrowed(value), &NO_HEAD)
                .first(AS_TEXT, ERROR_MARKS)
                .is_some()
        };
        if (index.is_some() || may_stand_alone && is_marked())
            && let Some(mut item) = item(value)
        {
            let field = item
                .text("field")
                .filter(|&field| field != path)
                .unwrap_or_default();
            item.insert("field", below(path, field));
            self.found.push(item);
            return true;
        }
        let here = index.map_or_else(|| path.to_owned(), |index| format!("{path}[{index}]"));
        match value {
            Value::List(items) => items
                .iter()
                .enumerate()
                .all(|(at, it)| self.visit(it, &here, depth + 1, Some(at))),
            Value::Map(fields) => {
                let mut fields: Vec<_> = fields.iter().collect();
                fields.sort_by_cached_key(|it| rank(it.0));
                fields.into_iter().all(|(key, inner)| {
                    let is_whole = WHOLE_OBJECT_KEYS.iter().any(|name| is_named(key, name));
                    let step = if is_whole {
                        String::new()
                    } else {
                        path_of_text(key)
                    };
                    self.visit(inner, &below(&here, &step), depth + 1, None)
                })
            }
            _ => false,
        }
    }
}
