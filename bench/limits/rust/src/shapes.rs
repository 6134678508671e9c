//! The errors that a job names.

use std::error::Error as StdError;
use std::fmt;

use errwire::{Category, Error, Violation};
use serde::{Serialize, Serializer};

#[derive(Debug)]
pub struct Root;

impl fmt::Display for Root {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("root")
    }
}

impl StdError for Root {}

/// Borrows its cause for good, since a chain of boxes would overflow the stack as it is dropped.
#[derive(Debug)]
struct Link(&'static (dyn StdError + Send + Sync));

impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("link")
    }
}

impl StdError for Link {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        Some(self.0)
    }
}

/// A value holds its items, so only a `Serialize` can share them.
struct Twice(usize);

impl Serialize for Twice {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            0 => out.serialize_u8(1),
            levels => [&Twice(levels - 1); 2].serialize(out),
        }
    }
}

fn linked(size: usize, root: impl StdError + Send + Sync + 'static) -> Error {
    let around = |cause: Link, _| Link(Box::leak(Box::new(cause)));
    Error::from_any((1..size).fold(Link(Box::leak(Box::new(root))), around))
}

fn conflict() -> Error {
    Error::new(Category::Conflict, "conflict")
}

fn with_causes(count: usize) -> Error {
    (0..count).fold(conflict(), |error, _| error.with_cause(Root))
}

pub fn named(name: &str, size: usize) -> Error {
    let root = || Error::new(Category::NotFound, "root").with_cause(Root);
    let chain = |around: fn(Error) -> Error| (0..size).fold(root(), |cause, _| around(cause));
    let keys = || (0..size).map(|at| format!("key{at}"));
    let violations = (0..size).map(|at| Violation::new(format!("items[{at}]"), "is bad"));
    match name {
        "causes" => with_causes(size),
        "foreign-chain" => linked(size, Root),
        "coded-chain" => chain(|cause| conflict().with_cause(cause)),
        "wrapped-chain" => linked(size, root()),
        "shared-causes" => chain(|cause| conflict().with_cause(cause.clone()).with_cause(cause)),
        "shared-groups" => chain(|cause| Error::group("group", [cause.clone(), cause])),
        "details" => conflict().with_details(keys().map(|key| (key, "value")).collect()),
        "shared-values" => conflict().with_serialized_detail("tree", &Twice(size)),
        "violations" => conflict().with_violations(violations),
        "crowded" => with_causes(999)
            .with_violations(violations)
            .with_context("key", "value"),
        "message" => Error::new(Category::Conflict, "x".repeat(size)),
        "unknown" => {
            let members: String = keys().map(|key| format!(r#","{key}":"value""#)).collect();
            errwire::decode(format!(r#"{{"code":"LATER"{members}}}"#), &[])
        }
        _ => panic!("there is no shape {name}"),
    }
}
