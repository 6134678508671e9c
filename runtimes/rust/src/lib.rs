//! Declare a service's errors once, and get the same typed error back across the wire.
//!
//! `errwire generate` writes a type for each error of a catalog. `?` turns one into an [`Error`],
//! and [`Error::get`] gives it back, also after [`decode`] or [`http::from_parts`]. A handler
//! fails with a [`Failure`], which takes any error, and a [`boundary::Boundary`] answers it.
//!
//! Without features, the crate has no dependencies.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

// The standard catalog is generated like any other, and so names this crate.
extern crate self as errwire;

#[cfg(feature = "axum")]
pub mod axum;
#[cfg(feature = "binary")]
pub mod binary;
pub mod boundary;
#[doc(hidden)]
pub mod codegen_v1;
pub mod correlation;
mod encode;
mod formats;
mod generated;
pub mod http;
mod json;
mod model;
mod raise;
mod read;
#[cfg(feature = "reqwest")]
pub mod reqwest;
#[cfg(feature = "serde")]
mod serde;
pub mod standard;
#[cfg(feature = "tonic")]
pub mod tonic;
#[cfg(any(feature = "axum", feature = "tonic"))]
mod tower;
#[cfg(feature = "tracing")]
pub mod tracing;
mod values;
mod write;

pub use crate::encode::{Encoder, encode};
pub use crate::formats::write::Format;
pub use crate::model::category::Category;
pub use crate::model::declared::Declared;
pub use crate::model::definition::Catalog;
pub use crate::model::error::Error;
pub use crate::model::localize::Localized;
pub use crate::model::members::{Severity, Violation};
pub use crate::raise::failure::Failure;
pub use crate::raise::occurrence::ResultExt;
pub use crate::read::restore::decode;
pub use crate::values::value::Map;
pub use crate::values::value::Value;
pub use crate::write::describe::Audience;

/// A result that fails with an [`Error`], unless another type is named.
pub type Result<T, E = Error> = std::result::Result<T, E>;
