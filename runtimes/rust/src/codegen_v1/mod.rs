//! What generated code calls. A change that old output could not follow takes a new name beside it.

pub mod adapters;
mod kinds;
mod macros;

use std::fmt;
use std::sync::Arc;

pub use kinds::{Kind, names};

pub use crate::model::declared::Rest;
pub use crate::model::definition::{Definition, Domain, Field, Type};
use crate::model::sensitive::mask_details;
use crate::{Catalog, Declared, Error, Map, Value};

pub const fn catalog(
    domain: &'static Domain,
    definitions: &'static [&'static Definition],
) -> Catalog {
    Catalog {
        domain,
        definitions,
    }
}

/// An absent optional is not written.
pub fn put<K: Kind>(record: &mut Map, name: &'static str, native: &K::Native) {
    match (K::write(native), K::TYPE) {
        (Value::Null, Type::Optional(_)) => {}
        (value, _) => record.0.push((name.into(), value)),
    }
}

pub fn take<K: Kind>(record: &Map, name: &str) -> Option<K::Native> {
    K::read(record.get(name).unwrap_or(&Value::Null))
}

/// Where a handler returned the value, the place of the conversion would only mislead.
pub fn unplaced(declared: impl Declared) -> Error {
    Error::raise(Arc::new(declared), None)
}

pub fn display<T: Declared>(declared: &T, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    fmt::Display::fmt(&unplaced(declared.clone()), f)
}

/// Prints the wire values, since those are what a mark's paths lead through.
pub fn debug(
    name: &str,
    mut values: Map,
    sensitive: &[&str],
    rest: &Rest,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    mask_details(
        &mut values,
        sensitive
            .iter()
            .copied()
            .chain(rest.paths().iter().map(|path| &**path)),
    );
    let mut printed = f.debug_struct(name);
    for (key, value) in values.iter() {
        printed.field(key, value);
    }
    printed.finish()
}
