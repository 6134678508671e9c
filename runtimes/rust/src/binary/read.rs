use crate::formats::protobuf::{Content, Fields, text, varint};
use crate::json::members::MEMBERS;
use crate::read::restore::restore;
use crate::values::limits::{
    MAX_BYTES, MAX_LEVELS, MAX_VALUE_LEVELS, Refusal, TOO_LARGE, TOO_MANY_LEVELS, VALUE_TOO_DEEP,
};
use crate::{Catalog, Error, Map, Value};

const VIOLATION_MEMBERS: [&str; 3] = ["field", "description", "code"];

pub(super) fn restore_binary(bytes: &[u8], catalogs: &[&Catalog]) -> Result<Error, Refusal> {
    if bytes.len() > MAX_BYTES {
        return Err(TOO_LARGE);
    }
    restore(description(bytes, 0)?, catalogs, false)
}

fn description(bytes: &[u8], level: usize) -> Result<Value, Refusal> {
    if level > MAX_LEVELS {
        return Err(TOO_MANY_LEVELS);
    }
    let (mut message, mut fields) = (Map::new(), Fields(bytes));
    while let Some((number, content)) = fields.next()? {
        let name = match MEMBERS.get(number - 1) {
            Some(name) => name,
            None if number == MEMBERS.len() + 1 => "extensions",
            None => continue,
        };
        let value = match (name, content) {
            ("status", Content::Varint(it)) => (varint(it)? as i32).into(),
            ("retry_after_ms", Content::Varint(it)) => (varint(it)? as i64).into(),
            ("retryable" | "truncated", Content::Varint(it)) => (varint(it)? != 0).into(),
            ("status" | "retry_after_ms" | "retryable" | "truncated", _) => continue,
            ("details" | "context" | "extensions", Content::Delimited(it)) => {
                object(it, message.remove(name), 1)?
            }
            ("causes", Content::Delimited(it)) => {
                joined(message.remove(name), description(it, level + 1)?)
            }
            ("violations", Content::Delimited(it)) => joined(message.remove(name), violation(it)?),
            ("operations", Content::Delimited(it)) => joined(message.remove(name), text(it).into()),
            (_, Content::Delimited(it)) => text(it).into(),
            _ => continue,
        };
        message.insert(name, value);
    }
    let structs = message.0.iter_mut().filter(|it| it.1.as_map().is_some());
    structs.for_each(|it| merge_keys(&mut it.1));
    let extensions = message
        .remove("extensions")
        .and_then(Value::into_map)
        .unwrap_or_default();
    message.0.extend(
        extensions
            .0
            .into_iter()
            .filter(|it| !MEMBERS.contains(&&*it.0)),
    );
    Ok(message.into())
}

fn joined(earlier: Option<Value>, item: Value) -> Value {
    let mut items = items_of(earlier);
    items.push(item);
    Value::List(items)
}

fn items_of(earlier: Option<Value>) -> Vec<Value> {
    match earlier {
        Some(Value::List(items)) => items,
        _ => Vec::new(),
    }
}

fn violation(bytes: &[u8]) -> Result<Value, Refusal> {
    let (mut members, mut fields) = (Map::new(), Fields(bytes));
    while let Some(field) = fields.next()? {
        if let (number @ 1..=3, Content::Delimited(it)) = field {
            members.insert(VIOLATION_MEMBERS[number - 1], text(it));
        }
    }
    Ok(members.into())
}

/// A `Struct` may come many times, so equal keys are left side by side until all has been read.
fn merge_keys(value: &mut Value) {
    match value {
        Value::List(items) => items.iter_mut().for_each(merge_keys),
        Value::Map(map) => {
            *map = Map::from_entries(std::mem::take(&mut map.0));
            map.0.iter_mut().for_each(|it| merge_keys(&mut it.1));
        }
        _ => {}
    }
}

/// The messages of the repeated field 1, which a `Struct` and a `ListValue` both are.
fn each_item(
    bytes: &[u8],
    level: usize,
    mut read: impl FnMut(&[u8]) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    if level > MAX_VALUE_LEVELS {
        return Err(VALUE_TOO_DEEP);
    }
    let mut fields = Fields(bytes);
    while let Some(field) = fields.next()? {
        if let (1, Content::Delimited(item)) = field {
            read(item)?;
        }
    }
    Ok(())
}

/// Adds to `earlier`, since protobuf merges a message that comes twice.
fn object(bytes: &[u8], earlier: Option<Value>, level: usize) -> Result<Value, Refusal> {
    let mut map = earlier.and_then(Value::into_map).unwrap_or_default();
    each_item(bytes, level, |entry| {
        let (mut key, mut inner, mut fields) = (String::new(), Value::Null, Fields(entry));
        while let Some(field) = fields.next()? {
            match field {
                (1, Content::Delimited(it)) => key = text(it),
                (2, Content::Delimited(it)) => inner = value(it, inner, level)?,
                _ => {}
            }
        }
        map.0.push((key.into(), inner));
        Ok(())
    })?;
    Ok(map.into())
}

fn value(bytes: &[u8], mut read: Value, level: usize) -> Result<Value, Refusal> {
    let mut fields = Fields(bytes);
    while let Some(field) = fields.next()? {
        read = match field {
            (1, Content::Varint(_)) => Value::Null,
            (2, Content::Fixed64(it)) => f64::from_le_bytes(it).into(),
            (3, Content::Delimited(it)) => text(it).into(),
            (4, Content::Varint(it)) => (varint(it)? != 0).into(),
            (5, Content::Delimited(it)) => object(it, Some(read), level + 1)?,
            (6, Content::Delimited(it)) => {
                let mut items = items_of(Some(read));
                each_item(it, level + 1, |item| {
                    value(item, Value::Null, level + 1).map(|it| items.push(it))
                })?;
                Value::List(items)
            }
            _ => read,
        };
    }
    Ok(read)
}
