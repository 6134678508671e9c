//! Each type of a catalog, with the Rust type that holds its values.

use std::collections::BTreeMap;
use std::time::SystemTime;

use super::Type;
use crate::values::timestamp as moments;
use crate::{Map, Value};

/// A generated record or enum is its own kind.
pub trait Kind {
    type Native;
    const TYPE: Type;

    fn write(native: &Self::Native) -> Value;

    /// The value has been found to fit, and has the type's own wire form.
    fn read(value: &Value) -> Option<Self::Native>;
}

/// Named as in a catalog. No generated type starts with a small letter.
#[allow(non_camel_case_types)]
pub mod names {
    pub struct string;
    pub struct boolean;
    pub struct integer;
    pub struct number;
    pub struct int64;
    pub struct decimal;
    pub struct timestamp;
    pub struct json;
    pub struct optional<K>(K);
    pub struct list<K>(K);
    pub struct map<K>(K);
}

macro_rules! scalar {
    ($name:ident, $type:ident, $native:ty, $read:expr) => {
        scalar!($name, $type, $native, $read, |native: &$native| native
            .to_owned()
            .into());
    };
    ($name:ident, $type:ident, $native:ty, $read:expr, $write:expr) => {
        impl Kind for names::$name {
            type Native = $native;
            const TYPE: Type = Type::$type;

            fn write(native: &$native) -> Value {
                $write(native)
            }

            fn read(value: &Value) -> Option<$native> {
                $read(value)
            }
        }
    };
}

fn parsed<T: std::str::FromStr>(value: &Value) -> Option<T> {
    value.as_str()?.parse().ok()
}

fn time(value: &Value) -> Option<SystemTime> {
    moments::time_of(moments::parse(value.as_str()?)?)
}

scalar!(string, String, String, parsed);
scalar!(decimal, Decimal, String, parsed);
scalar!(boolean, Boolean, bool, Value::as_bool);
scalar!(integer, Integer, i64, Value::as_i64);
scalar!(int64, Int64, i64, parsed, |it: &i64| it.to_string().into());
scalar!(number, Number, f64, |it: &Value| it
    .as_f64()
    .or_else(|| parsed(it)));
scalar!(timestamp, Timestamp, SystemTime, time);
scalar!(
    json,
    Json,
    Value,
    |it: &Value| Some(it.clone()),
    Value::clone
);

impl<K: Kind> Kind for names::optional<K> {
    type Native = Option<K::Native>;
    const TYPE: Type = Type::Optional(&K::TYPE);

    fn write(native: &Self::Native) -> Value {
        native.as_ref().map(K::write).into()
    }

    fn read(value: &Value) -> Option<Self::Native> {
        match value {
            Value::Null => Some(None),
            _ => K::read(value).map(Some),
        }
    }
}

impl<K: Kind> Kind for names::list<K> {
    type Native = Vec<K::Native>;
    const TYPE: Type = Type::List(&K::TYPE);

    fn write(native: &Self::Native) -> Value {
        native.iter().map(K::write).collect()
    }

    fn read(value: &Value) -> Option<Self::Native> {
        value.as_list()?.iter().map(K::read).collect()
    }
}

impl<K: Kind> Kind for names::map<K> {
    type Native = BTreeMap<String, K::Native>;
    const TYPE: Type = Type::Map(&K::TYPE);

    fn write(native: &Self::Native) -> Value {
        Map(native
            .iter()
            .map(|(key, it)| (key.clone().into(), K::write(it)))
            .collect())
        .into()
    }

    fn read(value: &Value) -> Option<Self::Native> {
        value
            .as_map()?
            .iter()
            .map(|(key, it)| Some((key.to_owned(), K::read(it)?)))
            .collect()
    }
}
