//! Whether wire values fit the types that a catalog declares.

use std::borrow::Cow;

use super::definition::{Field, Type};
use crate::json::parse::{number_length, parse_text};
use crate::values::limits::MAX_INTEGER;
use crate::values::timestamp;
use crate::values::value::{Map, Value};

/// The details with each declared field in its own wire form, or nothing where one does not fit.
///
/// `foreign` says that they came by a carrier which may hold only strings.
pub(crate) fn typed<'a>(details: &'a Map, fields: &[Field], foreign: bool) -> Option<Cow<'a, Map>> {
    if fields
        .iter()
        .all(|field| is_plain(details.get(field.name), &field.holds))
    {
        return Some(Cow::Borrowed(details));
    }
    let mut copy = details.clone();
    conform_fields(&mut copy, fields, foreign)?;
    Some(Cow::Owned(copy))
}

/// Most details need no copy.
fn is_plain(value: Option<&Value>, declared: &Type) -> bool {
    match (value, declared) {
        (None, Type::Optional(_)) => true,
        (Some(_), Type::Optional(inner)) => is_plain(value, inner),
        (Some(Value::String(_)), Type::String) | (Some(Value::Bool(_)), Type::Boolean) => true,
        (Some(number), Type::Integer) => number.as_i64().is_some(),
        _ => false,
    }
}

fn conform_fields(record: &mut Map, fields: &[Field], foreign: bool) -> Option<()> {
    for Field { name, holds } in fields {
        match (record.get_mut(name), holds) {
            (None | Some(Value::Null), Type::Optional(_)) => drop(record.remove(name)),
            (value, _) => conform(value?, holds, foreign)?,
        }
    }
    Some(())
}

fn conform(value: &mut Value, declared: &Type, foreign: bool) -> Option<()> {
    if let Value::String(text) = value
        && let Some(read) = read_text(text, declared, foreign)?
    {
        *value = read;
    }
    // What stands inside a container has JSON of its own, so a string there is a string.
    match (declared, &mut *value) {
        (Type::Optional(inner), _) => conform(value, inner, foreign)?,
        (Type::List(item), Value::List(items)) => items
            .iter_mut()
            .try_for_each(|it| conform(it, item, false))?,
        (Type::Map(item), Value::Map(map)) => map
            .0
            .iter_mut()
            .try_for_each(|it| conform(&mut it.1, item, false))?,
        (Type::Record(fields), Value::Map(record)) => conform_fields(record, fields, false)?,
        (Type::Int64 | Type::Decimal, Value::Number(_)) => {
            *value = value.as_i64()?.to_string().into()
        }
        (Type::Integer, _) => drop(value.as_i64()?),
        (Type::Json, _) | (Type::Boolean, Value::Bool(_)) | (Type::Number, Value::Number(_)) => {}
        (
            Type::String | Type::Number | Type::Int64 | Type::Decimal | Type::Timestamp,
            Value::String(_),
        ) => {}
        _ => return None,
    }
    Some(())
}

/// What a string stands for, where that is not itself. The outer `None` is a misfit.
fn read_text(text: &str, declared: &Type, foreign: bool) -> Option<Option<Value>> {
    let is_number = || number_length(text.as_bytes()) == Some(text.len());
    Some(Some(match declared {
        Type::Boolean => text.to_ascii_lowercase().parse::<bool>().ok()?.into(),
        Type::Integer => integer(text)
            .filter(|it| it.unsigned_abs() <= MAX_INTEGER)?
            .into(),
        Type::Int64 => integer(text)?.to_string().into(),
        Type::Number if matches!(text, "NaN" | "Infinity" | "-Infinity") => return Some(None),
        Type::Number => text.parse::<f64>().ok().filter(|_| is_number())?.into(),
        Type::Decimal => return (is_number() && !text.contains(['e', 'E'])).then_some(None),
        Type::Timestamp => timestamp::write(timestamp::parse(text)?)?.into(),
        Type::Json if foreign => return Some(json(text).filter(|it| it.as_str().is_none())),
        Type::List(_) | Type::Map(_) | Type::Record(_) => json(text)?,
        Type::String | Type::Json | Type::Optional(_) => return Some(None),
    }))
}

fn integer(text: &str) -> Option<i64> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

fn json(text: &str) -> Option<Value> {
    parse_text(text).filter(|value| value.fits_below(1))
}
