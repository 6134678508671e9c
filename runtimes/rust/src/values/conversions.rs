//! The wire form of Rust's own values.

use std::time::SystemTime;

use super::limits::{MAX_INTEGER, MAX_VALUE_LEVELS};
use super::value::{Map, Value};
use super::{base64, timestamp};

impl Value {
    /// Bytes, as Base64.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self::String(base64::encode(bytes))
    }

    /// Makes a caller's value one that can be written, and says whether that cut anything.
    pub(crate) fn settle_below(&mut self, level: usize) -> bool {
        let settle = |cut: bool, inner: &mut Value| inner.settle_below(level + 1) || cut;
        match self {
            Self::List(_) | Self::Map(_) if level >= MAX_VALUE_LEVELS => {
                std::mem::replace(self, "[truncated]".into()).dismantle();
                true
            }
            Self::List(items) => items.iter_mut().fold(false, settle),
            Self::Map(map) => map.0.iter_mut().map(|it| &mut it.1).fold(false, settle),
            Self::Number(number) => {
                *self = Self::from(*number);
                false
            }
            _ => false,
        }
    }

    /// Drops a value of any depth without recursion.
    fn dismantle(self) {
        let mut pending = vec![self];
        while let Some(value) = pending.pop() {
            match value {
                Self::List(items) => pending.extend(items),
                Self::Map(map) => pending.extend(map.0.into_iter().map(|it| it.1)),
                _ => {}
            }
        }
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Value {
            fn from(integer: $integer) -> Self {
                match i128::try_from(integer) {
                    Ok(wide) if wide.unsigned_abs() <= MAX_INTEGER.into() => {
                        Self::Number(integer as f64)
                    }
                    _ => Self::String(integer.to_string()),
                }
            }
        }
    )*};
}
from_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        match number {
            // Adding zero turns negative zero into zero.
            _ if number.is_finite() => Self::Number(number + 0.0),
            _ if number.is_nan() => "NaN".into(),
            _ if number > 0.0 => "Infinity".into(),
            _ => "-Infinity".into(),
        }
    }
}

impl From<f32> for Value {
    /// By its shortest digits, so that `0.1` stays `0.1`.
    fn from(number: f32) -> Self {
        number.to_string().parse().unwrap_or(f64::NAN).into()
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Bool(truth)
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::String(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::String(text.to_owned())
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::String(text.clone())
    }
}

impl From<SystemTime> for Value {
    /// A `timestamp`, or `null` outside the years 0001 to 9999.
    fn from(time: SystemTime) -> Self {
        timestamp::write(timestamp::milliseconds_of(time)).into()
    }
}

impl From<Map> for Value {
    fn from(map: Map) -> Self {
        Self::Map(map)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(items: Vec<T>) -> Self {
        items.into_iter().collect()
    }
}

impl<T: Into<Value>> FromIterator<T> for Value {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

impl Map {
    /// Makes each of a caller's values one that can be written, and says whether that cut anything.
    pub(crate) fn settle(&mut self) -> bool {
        let values = self.0.iter_mut().map(|it| &mut it.1);
        values.fold(false, |cut, value| cut | value.settle_below(1))
    }
}
