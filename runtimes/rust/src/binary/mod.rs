//! The binary form, and `google.rpc.Status`. Neither needs a protobuf library.

mod read;
pub(crate) mod read_status;
pub(crate) mod write;

use crate::read::restore::unreadable;
use crate::{Audience, Catalog, Encoder, Error};

/// Writes the whole error as an `errwire.v1.ErrorDescription`. [`Encoder::binary`] has the options.
pub fn encode(error: &Error) -> Vec<u8> {
    Encoder::new(Audience::Internal).binary(error)
}

/// Restores an error from its binary form. Like [`crate::decode`], it never fails.
pub fn decode(bytes: &[u8], catalogs: &[&Catalog]) -> Error {
    read::restore_binary(bytes, catalogs).unwrap_or_else(unreadable)
}

/// Restores the error that the bytes of a `google.rpc.Status` stand for, wherever they came from.
pub fn decode_status(bytes: &[u8], catalogs: &[&Catalog]) -> Error {
    read_status::Status::read(bytes).map_or_else(unreadable, |status| status.restore("", catalogs))
}
