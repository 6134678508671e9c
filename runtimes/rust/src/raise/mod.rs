//! Making an error: by hand, from a foreign one, or from several.

#[cfg(any(feature = "reqwest", feature = "tonic"))]
pub(crate) mod called;
pub(crate) mod classify;
pub(crate) mod failure;
pub(crate) mod foreign;
pub(crate) mod group;
pub(crate) mod occurrence;
#[cfg(feature = "reqwest")]
pub(crate) mod reqwest;
#[cfg(feature = "tonic")]
pub(crate) mod tonic;
