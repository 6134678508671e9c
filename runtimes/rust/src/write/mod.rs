//! From an error to its description, and to text for an operator.

pub(crate) mod describe;
pub(crate) mod masking;
pub(crate) mod native;
pub(crate) mod print;
pub(crate) mod shed;
