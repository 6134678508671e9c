//! From a description to an error.

pub(crate) mod lookup;
pub(crate) mod members;
pub(crate) mod restore;
