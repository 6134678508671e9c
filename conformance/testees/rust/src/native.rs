//! The values of declared fields, from and to the tagged JSON of requests and reports.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use errwire::Value;
use serde_json::json;

use crate::plain::{Plain, native_text};
use crate::{Json, items, text};

/// A Rust value that a declared field can hold.
pub trait Native: Debug {
    /// A struct's fields, by their names on the wire.
    fn wire_names(&self) -> &'static [&'static str] {
        &[]
    }

    /// Converts a request's value.
    fn from_json(json: &Json) -> Self
    where
        Self: Sized;

    /// `is_wide` says that an `i64` is declared as `int64`.
    fn to_json(&self, is_wide: bool) -> Json;

    /// Whether this is an optional field that is not there.
    fn is_absent(&self) -> bool {
        false
    }
}

/// A required field of a request's object.
pub fn required<T: Native>(record: &Json, name: &str) -> T {
    T::from_json(
        record
            .get(name)
            .unwrap_or_else(|| panic!("the field {name} is missing")),
    )
}

/// An optional field of a request's object.
pub fn optional<T: Native>(record: &Json, name: &str) -> Option<T> {
    Native::from_json(&record[name])
}

/// The report of a struct's fields.
pub fn record(fields: &[(&str, &dyn Native, bool)]) -> Json {
    fields
        .iter()
        .filter(|it| !it.1.is_absent())
        .map(|it| (it.0, it.1.to_json(it.2)))
        .collect()
}

macro_rules! natives {
    ($($type:ty $([$generic:ident])?: $from:expr, $to:expr;)*) => {$(
        impl$(<$generic: Native>)? Native for $type {
            fn from_json(json: &Json) -> Self {
                let from: fn(&Json) -> Self = $from;
                from(json)
            }

            fn to_json(&self, is_wide: bool) -> Json {
                let to: fn(&Self, bool) -> Json = $to;
                to(self, is_wide)
            }
        }
    )*};
}

natives! {
    String: |it| native_text(it.as_str().expect("a string")), |it, _| json!(it);
    bool: |it| it.as_bool().expect("a boolean"), |it, _| json!(it);
    i64:
        |it| it.as_i64().unwrap_or_else(|| text(&it["$int64"]).parse().expect("an integer")),
        |it, is_wide| if is_wide { json!({ "$int64": it.to_string() }) } else { json!(it) };
    f64:
        |it| it.as_f64().unwrap_or_else(|| text(&it["$float"]).parse().expect("a number")),
        |&it, _| if it.is_finite() { json!(it) } else { json!({ "$float": Value::from(it) }) };
    SystemTime: |it| time(text(&it["$timestamp"])), |&it, _| json!({ "$timestamp": Value::from(it) });
    Value: |it| Value::from_serialize(&Plain(it)), |it, _| json!(it);
    Vec<T> [T]:
        |it| items(it).iter().map(T::from_json).collect(),
        |it, is_wide| it.iter().map(|item| item.to_json(is_wide)).collect();
    BTreeMap<String, T> [T]:
        |it| it.as_object().expect("an object").iter().map(|(key, it)| (native_text(key), T::from_json(it))).collect(),
        |it, is_wide| it.iter().map(|(key, item)| (key, item.to_json(is_wide))).collect();
}

impl<T: Native> Native for Option<T> {
    fn from_json(json: &Json) -> Self {
        (!json.is_null()).then(|| T::from_json(json))
    }

    fn to_json(&self, is_wide: bool) -> Json {
        self.as_ref().map(|it| it.to_json(is_wide)).into()
    }

    fn is_absent(&self) -> bool {
        self.is_none()
    }
}

/// Reads `2026-01-31T08:00:00.000Z`.
pub(crate) fn time(text: &str) -> SystemTime {
    let numbers: Vec<i64> = text
        .split(['-', 'T', ':', '.', 'Z'])
        .filter_map(|it| it.parse().ok())
        .collect();
    let [year, month, day, hour, minute, second, milli] = numbers[..] else {
        panic!("{text} is no timestamp");
    };
    // In a year that starts with March, the leap day comes last.
    let (year, month) = if month > 2 {
        (year, month - 3)
    } else {
        (year - 1, month + 9)
    };
    let days =
        year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day - 719_469;
    let moment = (((days * 24 + hour) * 60 + minute) * 60 + second) * 1000 + milli;
    let distance = Duration::from_millis(moment.unsigned_abs());
    if moment < 0 {
        UNIX_EPOCH - distance
    } else {
        UNIX_EPOCH + distance
    }
}
