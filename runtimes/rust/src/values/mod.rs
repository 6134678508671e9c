//! Values as they are on the wire, and the limits.

pub(crate) mod base64;
pub(crate) mod conversions;
pub(crate) mod limits;
pub(crate) mod timestamp;
pub(crate) mod value;

/// Text that a catalog states is never copied.
pub(crate) type Text = std::borrow::Cow<'static, str>;
