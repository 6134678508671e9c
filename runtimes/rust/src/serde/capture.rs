//! Any `Serialize` as a value on the wire.

use std::any::type_name;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use ::serde::ser::{self, Serialize, Serializer};

use crate::values::limits::{MAX_BYTES, MAX_VALUE_LEVELS};
use crate::{Map, Value};

/// Wrappers such as `Option` and `Box` take no level, and must still end.
const MAX_HOLDERS: usize = 8 * MAX_VALUE_LEVELS;

/// The value, and whether anything was left out.
pub(super) fn capture<T: Serialize + ?Sized>(value: &T) -> (Value, bool) {
    let mut walk = Walk {
        holders: Vec::new(),
        level: 1,
        taken: 0,
        cut: false,
    };
    (walk.value(value), walk.cut)
}

struct Walk {
    /// The address and the type of each value that is being written.
    holders: Vec<(*const (), &'static str)>,
    level: usize,
    taken: usize,
    cut: bool,
}

/// Why a value was not written. It is the text that takes the value's place.
#[derive(Debug)]
struct Stop(&'static str);

const TRUNCATED: Stop = Stop("[truncated]");
const UNREADABLE: Stop = Stop("[unreadable]");

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl std::error::Error for Stop {}

impl ser::Error for Stop {
    fn custom<T: fmt::Display>(_: T) -> Self {
        UNREADABLE
    }
}

impl Walk {
    fn value<T: Serialize + ?Sized>(&mut self, value: &T) -> Value {
        let identity = (std::ptr::from_ref(value).cast(), type_name::<T>());
        let (depth, level) = (self.holders.len(), self.level);
        let written = if self.holders.contains(&identity) {
            Err(Stop("[circular]"))
        } else if depth == MAX_HOLDERS {
            Err(TRUNCATED)
        } else {
            self.holders.push(identity);
            catch_unwind(AssertUnwindSafe(|| value.serialize(&mut *self)))
                .unwrap_or(Err(UNREADABLE))
        };
        self.holders.truncate(depth);
        self.level = level;
        self.cut |= written.is_err();
        written.unwrap_or_else(|stop| stop.0.into())
    }

    fn open(&mut self, variant: Option<&'static str>) -> Result<Container<'_>, Stop> {
        self.level += 1 + usize::from(variant.is_some());
        if self.level > MAX_VALUE_LEVELS {
            return Err(TRUNCATED);
        }
        Ok(Container {
            walk: self,
            variant,
            keys: Vec::new(),
            values: Vec::new(),
        })
    }
}

struct Container<'a> {
    walk: &'a mut Walk,
    variant: Option<&'static str>,
    keys: Vec<String>,
    values: Vec<Value>,
}

impl Container<'_> {
    fn add<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
        // More values than a description has bytes can never be written, and an iterator may have no end.
        self.walk.taken += 1;
        if self.walk.taken > MAX_BYTES {
            return Err(TRUNCATED);
        }
        self.values.push(self.walk.value(value));
        Ok(())
    }

    fn close(self, is_map: bool) -> Result<Value, Stop> {
        let Self {
            keys,
            values,
            variant,
            ..
        } = self;
        let value = if is_map {
            keys.into_iter().zip(values).collect::<Map>().into()
        } else {
            Value::List(values)
        };
        Ok(match variant {
            Some(variant) => Map::from_iter([(variant, value)]).into(),
            None => value,
        })
    }
}

macro_rules! scalars {
    ($($method:ident($scalar:ty))*) => {$(
        fn $method(self, scalar: $scalar) -> Result<Value, Stop> {
            Ok(scalar.into())
        }
    )*};
}

type Name = &'static str;

impl<'a> Serializer for &'a mut Walk {
    type Ok = Value;
    type Error = Stop;
    type SerializeSeq = Container<'a>;
    type SerializeTuple = Container<'a>;
    type SerializeTupleStruct = Container<'a>;
    type SerializeTupleVariant = Container<'a>;
    type SerializeMap = Container<'a>;
    type SerializeStruct = Container<'a>;
    type SerializeStructVariant = Container<'a>;

    scalars! {
        serialize_bool(bool) serialize_str(&str) serialize_f32(f32) serialize_f64(f64)
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
    }

    fn serialize_char(self, character: char) -> Result<Value, Stop> {
        Ok(character.to_string().into())
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<Value, Stop> {
        Ok(Value::from_bytes(bytes))
    }

    fn serialize_none(self) -> Result<Value, Stop> {
        Ok(Value::Null)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Value, Stop> {
        Ok(self.value(value))
    }

    fn serialize_unit(self) -> Result<Value, Stop> {
        Ok(Value::Null)
    }

    fn serialize_unit_struct(self, _: Name) -> Result<Value, Stop> {
        Ok(Value::Null)
    }

    fn serialize_unit_variant(self, _: Name, _: u32, variant: Name) -> Result<Value, Stop> {
        Ok(variant.into())
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: Name,
        value: &T,
    ) -> Result<Value, Stop> {
        Ok(self.value(value))
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        variant: Name,
        value: &T,
    ) -> Result<Value, Stop> {
        let mut object = self.open(None)?;
        ser::SerializeStruct::serialize_field(&mut object, variant, value)?;
        object.close(true)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Container<'a>, Stop> {
        self.open(None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Container<'a>, Stop> {
        self.open(None)
    }

    fn serialize_tuple_struct(self, _: Name, _: usize) -> Result<Container<'a>, Stop> {
        self.open(None)
    }

    fn serialize_tuple_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Container<'a>, Stop> {
        self.open(Some(variant))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Container<'a>, Stop> {
        self.open(None)
    }

    fn serialize_struct(self, _: Name, _: usize) -> Result<Container<'a>, Stop> {
        self.open(None)
    }

    fn serialize_struct_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Container<'a>, Stop> {
        self.open(Some(variant))
    }
}

macro_rules! containers {
    ($($container:ident $method:ident($($key:ident)?) is_map: $is_map:literal,)*) => {$(
        impl ser::$container for Container<'_> {
            type Ok = Value;
            type Error = Stop;

            fn $method<T: Serialize + ?Sized>(&mut self, $($key: Name,)? value: &T) -> Result<(), Stop> {
                $(self.keys.push($key.to_owned());)?
                self.add(value)
            }

            fn end(self) -> Result<Value, Stop> {
                self.close($is_map)
            }
        }
    )*};
}

containers! {
    SerializeSeq serialize_element() is_map: false,
    SerializeTuple serialize_element() is_map: false,
    SerializeTupleStruct serialize_field() is_map: false,
    SerializeTupleVariant serialize_field() is_map: false,
    SerializeStruct serialize_field(key) is_map: true,
    SerializeStructVariant serialize_field(key) is_map: true,
}

impl ser::SerializeMap for Container<'_> {
    type Ok = Value;
    type Error = Stop;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Stop> {
        self.keys.push(match self.walk.value(key) {
            Value::String(text) => text,
            other => other.to_string(),
        });
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Stop> {
        self.add(value)
    }

    fn end(self) -> Result<Value, Stop> {
        self.close(true)
    }
}
