//! The details of a `google.rpc.Status`, from their bytes to their JSON form.

use super::protobuf::{Content, Fields, text, varint};
use super::rules::Field;
use crate::generated::rpc::RPC_MESSAGES;
use crate::values::limits::Refusal;
use crate::values::value::{Map, Value};

pub(crate) fn type_name_of(url: &str) -> &str {
    url.rsplit('/').next().unwrap_or(url)
}

pub(crate) fn fields_of(type_name: &str) -> Option<&'static [Field]> {
    RPC_MESSAGES
        .iter()
        .find(|it| it.0 == type_name && it.0 != "google.rpc.Status")
        .map(|it| it.1)
}

/// Gives nothing for a detail of another type, or one that cannot be read.
pub(crate) fn unpack(type_name: &str, bytes: &[u8]) -> Option<Map> {
    read_message(bytes, fields_of(type_name)?).ok()
}

fn read_message(bytes: &[u8], layout: &'static [Field]) -> Result<Map, Refusal> {
    let (mut message, mut fields) = (Map::new(), Fields(bytes));
    while let Some((number, content)) = fields.next()? {
        let (Some(field), Content::Delimited(bytes)) = (layout.get(number - 1), content) else {
            continue;
        };
        match (field.holds, message.get_mut(field.name)) {
            ("text", _) => message.insert(field.name, text(bytes)),
            ("duration", _) => message.insert(field.name, read_duration(bytes)?),
            ("map", Some(Value::Map(map))) => map.0.push(read_entry(bytes)?),
            ("map", _) => message.insert(field.name, Map(vec![read_entry(bytes)?])),
            (holds, earlier) => {
                let item = if holds == "strings" {
                    text(bytes).into()
                } else {
                    read_message(bytes, field.fields)?.into()
                };
                match earlier {
                    Some(Value::List(items)) => items.push(item),
                    _ => message.insert(field.name, Value::List(vec![item])),
                }
            }
        }
    }
    for (_, value) in &mut message.0 {
        if let Value::Map(map) = value {
            *map = Map::from_entries(std::mem::take(&mut map.0));
        }
    }
    Ok(message)
}

/// The first two fields of a message, where they are text or bytes.
pub(crate) fn read_pair(bytes: &[u8]) -> Result<[&[u8]; 2], Refusal> {
    let (mut pair, mut fields) = ([&[][..]; 2], Fields(bytes));
    while let Some(field) = fields.next()? {
        if let (number @ 1..=2, Content::Delimited(bytes)) = field {
            pair[number - 1] = bytes;
        }
    }
    Ok(pair)
}

fn read_entry(bytes: &[u8]) -> Result<(crate::values::Text, Value), Refusal> {
    read_pair(bytes).map(|[key, value]| (text(key).into(), text(value).into()))
}

fn read_duration(bytes: &[u8]) -> Result<String, Refusal> {
    let (mut parts, mut fields) = ([0; 2], Fields(bytes));
    while let Some(field) = fields.next()? {
        if let (number @ 1..=2, Content::Varint(bytes)) = field {
            parts[number - 1] = varint(bytes)? as i64;
        }
    }
    Ok(format!("{}.{:09}s", parts[0], parts[1]))
}
