use http::{HeaderMap, HeaderName};

pub(super) const STATUS: HeaderName = HeaderName::from_static("grpc-status");
pub(super) const MESSAGE: HeaderName = HeaderName::from_static("grpc-message");
pub(super) const DETAILS: HeaderName = HeaderName::from_static("grpc-status-details-bin");

pub(super) fn is_failure(headers: &HeaderMap) -> bool {
    headers.get(STATUS).is_some_and(|code| code != "0")
}

/// Takes out details that are no Base64, at which tonic would panic. Others are put as it wants them.
pub(super) fn mend_details(headers: &mut HeaderMap) {
    use crate::values::base64::{decode, encode};
    let details = headers
        .remove(DETAILS)
        .and_then(|sent| decode(sent.as_bytes()));
    if let Some(Ok(details)) = details.map(|bytes| encode(&bytes).trim_end_matches('=').try_into())
    {
        headers.insert(DETAILS, details);
    }
}
