//! Checks the members of one level of a description.

use crate::json::members::MEMBERS;
use crate::model::category::is_error_status;
use crate::model::members::{Members, Violation};
use crate::values::Text;
use crate::values::limits::{MAX_INTEGER, Refusal, VALUE_TOO_DEEP};
use crate::values::value::{Map, Value};

/// What a description holds beside the members that an error keeps as they are.
#[derive(Default)]
pub(crate) struct Rest {
    pub retryable: Option<bool>,
    pub mark: Value,
    pub causes: Vec<Value>,
    pub cause: Text,
}

pub(crate) fn as_status(value: &Value) -> Option<u16> {
    u16::try_from(value.as_i64()?)
        .ok()
        .filter(|&status| is_error_status(status))
}

pub(crate) fn as_delay(value: &Value) -> Option<u64> {
    let delay = value
        .as_f64()
        .filter(|it| (0.0..=MAX_INTEGER as f64).contains(it))?;
    Some(delay.ceil() as u64)
}

pub(crate) fn read_members(
    source: Map,
    foreign: bool,
    members: &mut Members,
) -> Result<Rest, Refusal> {
    let (mut rest, mut malformed) = (Rest::default(), Map::new());
    for (key, value) in source.0 {
        match take(&key, value, members, &mut rest) {
            None => {}
            Some(value) if !MEMBERS.contains(&&*key) => members.extensions.0.push((key, value)),
            Some(value) if value.is_empty() || key == "status" && value.as_i64() == Some(0) => {}
            Some(value) => malformed.0.push((format!("malformed_{key}").into(), value)),
        }
    }
    if !malformed.is_empty() {
        members.context.extend(malformed.0);
    }
    if foreign || rest.retryable.is_none() {
        read_pip_spellings(members, &mut rest);
    }
    let objects = [&members.details, &members.context, &members.extensions];
    let fits = objects
        .into_iter()
        .flat_map(Map::iter)
        .all(|it| it.1.fits_below(1));
    if fits { Ok(rest) } else { Err(VALUE_TOO_DEEP) }
}

/// Gives the value back where it has no place.
fn take(key: &str, value: Value, members: &mut Members, rest: &mut Rest) -> Option<Value> {
    match (key, value) {
        ("sensitive", mark) => rest.mark = mark,
        (_, Value::String(text)) => match text_member(key, members, rest) {
            Some(member) => *member = text.into(),
            None => return Some(Value::String(text)),
        },
        ("status", value) if as_status(&value).is_some() => members.status = as_status(&value)?,
        ("retry_after_ms", value) if as_delay(&value).is_some() => {
            members.retry_after_ms = as_delay(&value)
        }
        ("retryable", Value::Bool(truth)) => rest.retryable = Some(truth),
        ("truncated", Value::Bool(truth)) => members.truncated = truth,
        ("details", Value::Map(map)) => members.details = map,
        ("context", Value::Map(map)) => members.context = map,
        ("causes", Value::List(items)) if items.iter().all(|it| it.as_map().is_some()) => {
            rest.causes = items
        }
        ("operations", Value::List(items)) => match items
            .iter()
            .rev()
            .map(|it| it.as_str().map(str::to_owned))
            .collect()
        {
            Some(operations) => members.operations = operations,
            None => return Some(Value::List(items)),
        },
        ("violations", Value::List(items)) => match items.iter().map(violation).collect() {
            Some(violations) => members.violations = violations,
            None => return Some(Value::List(items)),
        },
        (_, value) => return Some(value),
    }
    None
}

fn text_member<'a>(
    key: &str,
    members: &'a mut Members,
    rest: &'a mut Rest,
) -> Option<&'a mut Text> {
    Some(match key {
        "category" => &mut members.category,
        "code" => &mut members.code,
        "message" => &mut members.message,
        "domain" => &mut members.domain,
        "correlation_id" => &mut members.correlation_id,
        "hint" => &mut members.hint,
        "help_url" => &mut members.help_url,
        "type" => &mut members.type_name,
        "cause" => &mut rest.cause,
        "stack_trace" => &mut members.stack_trace,
        "severity" => &mut members.severity,
        "visibility" => &mut members.visibility,
        _ => return None,
    })
}

fn violation(item: &Value) -> Option<Violation> {
    let text = |key| match item.as_map()?.get(key) {
        None | Some(Value::Null) => Some(""),
        Some(value) => value.as_str(),
    };
    Some(Violation::new(text("field")?, text("description")?).with_code(text("code")?))
}

fn read_pip_spellings(members: &mut Members, rest: &mut Rest) {
    let unknown = &mut members.extensions;
    for (theirs, ours) in [
        ("trace_id", &mut members.correlation_id),
        ("stack", &mut members.stack_trace),
    ] {
        if ours.is_empty()
            && let Some(Value::String(text)) = unknown.get(theirs)
        {
            *ours = text.clone().into();
            unknown.remove(theirs);
        }
    }
    if unknown.text("name") == Some(&members.code) {
        unknown.remove("name");
    }
    match &*members.category {
        "NoFileAccess" => members.category = "FileError".into(),
        "Application" => members.category = "Unknown".into(),
        _ => {}
    }
    // Its Python package prints what it does not have.
    for (text, absent) in [
        (&mut rest.cause, "None"),
        (&mut members.stack_trace, "NoneType: None\n"),
    ] {
        if text == absent {
            *text = "".into();
        }
    }
}
