//! Restores errors from the responses of any HTTP client.

use crate::formats::head::Head;
use crate::formats::response::read_response;
use crate::{Catalog, Error};

/// The error that a failed response stands for, in errwire's format or in another system's.
///
/// It never fails: a body that cannot be read gives an error by status and headers. No more than
/// 1 MiB and one byte of the body need be given.
pub fn from_parts(
    status: u16,
    headers: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    body: &[u8],
    catalogs: &[&Catalog],
) -> Error {
    read_response(&Head::new(status, headers), Ok(body), catalogs)
}
