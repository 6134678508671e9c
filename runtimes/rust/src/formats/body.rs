//! The description that a response's JSON stands for, by the first format that fits.

use std::borrow::Cow;

use super::head::Head;
use super::kinds::Kind;
use super::names::plain_name;
use super::problem::{PROBLEM_JSON, from_problem};
use super::rules::Reading;
use crate::generated::basics::{AS_DEBUG_NAME, DESCRIPTION_PATHS};
use crate::generated::formats::OTHER_FORMATS;
use crate::generated::problem::PROBLEM_FORMATS;
use crate::values::value::{Map, Value};

pub(super) struct Body {
    pub source: Map,
    pub is_foreign: bool,
    /// The code that a catalog may declare the error by, in the place of its domain and its code.
    pub declared_as: Option<Value>,
}

impl Body {
    pub fn new(source: Map, is_foreign: bool) -> Self {
        Self {
            source,
            is_foreign,
            declared_as: None,
        }
    }
}

/// Other APIs have a `category` too, but spell it as `VALIDATION_ERROR` or `validation`.
const AS_PIP_CATEGORY: Kind = Kind::Matching("[A-Z][a-z][A-Za-z]*");

fn is_own_description(value: &Value) -> bool {
    let member = |name| value.as_map()?.get(name);
    matches!(
        (member("category"), member("retryable")),
        (Some(Value::String(_)), Some(Value::Bool(_)))
    )
}

pub(super) fn read_body(parsed: Value, head: &Head) -> Option<Body> {
    let body = match parsed {
        Value::List(items) => body_of_list(items),
        other => other,
    };
    let members = body.as_map()?;
    let has_message = members.get("message").is_some();
    let is_problem =
        head.media_type == PROBLEM_JSON || members.get("detail").is_some() && !has_message;
    if is_own_description(&body) {
        let source = body.into_map()?;
        return Some(Body::new(
            if is_problem && !has_message {
                from_problem(source)
            } else {
                source
            },
            false,
        ));
    } else if !is_problem
        && members
            .get("category")
            .is_some_and(|it| AS_PIP_CATEGORY.of(it, head).is_some())
    {
        return Some(Body::new(body.into_map()?, true));
    }
    let reading = Reading::new(Cow::Owned(body), head);
    if let Some(embedded) = reading.first(Kind::Fitting(is_own_description), DESCRIPTION_PATHS) {
        return Some(Body::new(embedded.into_owned().into_map()?, false));
    }

    let format = PROBLEM_FORMATS
        .iter()
        .chain(OTHER_FORMATS)
        .find(|it| reading.holds(it.when))?;
    let (mut source, rest) = reading.run(format.steps);
    let is_found = |member: &&str| source.get(member).is_some_and(|it| !it.is_empty());
    if !format.needs.is_empty() && !format.needs.iter().any(is_found) {
        return None;
    }
    let rest = rest.into_owned().into_map()?.0.into_iter();
    let stated = rest.filter(|it| it.1 != Value::Null && it.1.as_str() != Some(""));
    let (debug, others) =
        stated.partition(|it| AS_DEBUG_NAME.of(&plain_name(&it.0).into(), head).is_some());
    for (home, left) in [("details", others), ("context", debug)] {
        let found = source
            .remove(home)
            .and_then(Value::into_map)
            .unwrap_or_default();
        source.insert(home, Map(left).under(found));
    }
    Some(Body {
        declared_as: source.remove("declared_as"),
        source,
        is_foreign: true,
    })
}

/// A stream or a batch fails by its first item with an `error`. Any other list is one of errors.
fn body_of_list(mut items: Vec<Value>) -> Value {
    let speaks = |item: &Map| items.len() == 1 || matches!(item.get("error"), Some(Value::Map(_)));
    match items
        .iter()
        .position(|item| item.as_map().is_some_and(speaks))
    {
        Some(at) => items.swap_remove(at),
        None => Map::from_iter([("errors", Value::List(items))]).into(),
    }
}
