//! Values that no catalog declares, as a service's own `Serialize` would give them.

use errwire::Value;
use serde::ser::{Error, SerializeMap};
use serde::{Serialize, Serializer};

use crate::native::time;
use crate::{Json, Native, bytes, text};

/// A Rust string is always well formed, so ill-formed bytes are mended where they become one.
pub(crate) fn native_text(text: &str) -> String {
    let parts: Vec<_> = text.split('\u{e000}').map(str::as_bytes).collect();
    String::from_utf8_lossy(&parts.join(&0x80)).into_owned()
}

pub(crate) struct Plain<'a>(pub &'a Json);

impl Serialize for Plain<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let members = match self.0 {
            Json::String(text) => return serializer.serialize_str(&native_text(text)),
            Json::Array(items) => return serializer.collect_seq(items.iter().map(Plain)),
            Json::Object(members) => members,
            other => return other.serialize(serializer),
        };
        match members
            .iter()
            .next()
            .filter(|_| members.len() == 1)
            .map(|(tag, it)| (tag.as_str(), it))
        {
            Some(("$int64", _)) => serializer.serialize_i64(i64::from_json(self.0)),
            Some(("$float", _)) => serializer.serialize_f64(f64::from_json(self.0)),
            Some(("$timestamp", it)) => Value::from(time(text(it))).serialize(serializer),
            Some(("$bytes", it)) => serializer.serialize_bytes(&bytes(it)),
            Some(("$error", it)) => serializer.collect_str(&std::io::Error::other(text(it))),
            Some(("$circular", key)) => {
                let mut map = serializer.serialize_map(None)?;
                map.serialize_entry(key, self)?;
                map.end()
            }
            Some(("$unreadable", why)) => Err(S::Error::custom(why)),
            _ => serializer.collect_map(
                members
                    .iter()
                    .map(|(key, it)| (native_text(key), Plain(it))),
            ),
        }
    }
}
