//! The error itself, and what a catalog states of it.

pub(crate) mod category;
pub(crate) mod declared;
pub(crate) mod definition;
pub(crate) mod details;
pub(crate) mod error;
pub(crate) mod localize;
pub(crate) mod matching;
pub(crate) mod members;
pub(crate) mod message;
pub(crate) mod probe;
pub(crate) mod sensitive;
pub(crate) mod teardown;
pub(crate) mod thrown;
