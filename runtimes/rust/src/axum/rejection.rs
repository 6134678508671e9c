//! Axum's own failures. One that it sends is plain text or nothing, with no error attached.

use std::error::Error as StdError;
use std::future::poll_fn;
use std::pin::Pin;

use ::axum::extract::rejection::*;
use ::axum::response::Response;
use http::StatusCode;
use http::header::{CONTENT_ENCODING, CONTENT_TYPE};
use http_body::Body as _;

use crate::boundary::StatusError;
use crate::model::category::is_error_status;
use crate::model::thrown::chain;
use crate::values::limits::MAX_BYTES;
use crate::{Failure, Violation};

/// How the texts start that go on with a field's path and serde's words.
const OF_FIELDS: [&str; 4] = [
    "Failed to deserialize the JSON body into the target type: ",
    "Failed to deserialize query string: ",
    "Failed to deserialize form body: ",
    "Failed to deserialize form: ",
];

/// Takes the body of a rejection, or of a handler's bare status. Any other is the service's own answer.
pub(super) async fn of(response: &mut Response) -> Option<StatusError> {
    let (status, headers) = (response.status(), response.headers());
    let size = response
        .body()
        .size_hint()
        .exact()
        .filter(|&size| size <= MAX_BYTES as u64)?;
    let is_plain = headers
        .get(CONTENT_TYPE)
        .map_or(size == 0, |it| it.as_bytes().starts_with(b"text/plain"));
    if !is_error_status(status.as_u16()) || !is_plain || headers.contains_key(CONTENT_ENCODING) {
        return None;
    }
    let (mut body, mut bytes) = (std::mem::take(response.body_mut()), Vec::new());
    while let Some(Ok(frame)) = poll_fn(|context| Pin::new(&mut body).poll_frame(context)).await {
        bytes.extend_from_slice(&frame.into_data().unwrap_or_default());
    }
    Some(status_error(status, &String::from_utf8_lossy(&bytes)))
}

/// Gives a rejection that a handler or an extractor passed on the answer that Axum has for it.
pub(super) fn passed_on(failure: Failure) -> Failure {
    if failure.error().0.raised.is_some() || failure.thrown().is::<StatusError>() {
        return failure;
    }
    let known = chain(failure.thrown()).find_map(as_rejection);
    match known.or_else(|| as_bad_upload(&failure)) {
        Some(rejection) => rejection.around(failure).into(),
        None => failure,
    }
}

fn as_rejection(error: &(dyn StdError + 'static)) -> Option<StatusError> {
    macro_rules! first_of {
        ($($rejection:ty),*) => {
            None$(.or_else(|| {
                let rejection = error.downcast_ref::<$rejection>()?;
                Some(status_error(rejection.status(), &rejection.body_text()))
            }))*
        };
    }
    first_of!(
        JsonRejection,
        QueryRejection,
        FormRejection,
        RawFormRejection,
        PathRejection,
        RawPathParamsRejection,
        BytesRejection,
        StringRejection
    )
}

/// These go by their texts, so that the crate which parses uploads is not needed.
fn as_bad_upload(failure: &Failure) -> Option<StatusError> {
    const LEADS: [&str; 2] = [
        "Error parsing `multipart/form-data` request",
        "Invalid `boundary` for `multipart/form-data` request",
    ];
    let mut texts = failure.error().tree().map(|it| it.message());
    let text = texts.find(|text| LEADS.contains(text))?;
    let is_too_large = texts.any(|text| text == "length limit exceeded");
    Some(StatusError::new(if is_too_large { 413 } else { 400 }, text))
}

fn status_error(status: StatusCode, text: &str) -> StatusError {
    let of_field = OF_FIELDS
        .iter()
        .find_map(|start| Some((start, text.strip_prefix(start)?)));
    match of_field {
        // The rest of the text quotes what was sent, which may be a secret.
        Some((start, rest)) => {
            StatusError::new(status.as_u16(), start.trim_end_matches([':', ' ']))
                .with_violations([violation(rest)])
        }
        None if text.is_empty() => StatusError::new(
            status.as_u16(),
            status.canonical_reason().unwrap_or_default(),
        ),
        None => StatusError::new(status.as_u16(), text),
    }
}

/// Reads `items[0].sku: invalid type: integer 7, expected a string at line 1 column 9`.
fn violation(text: &str) -> Violation {
    let is_place = |it: &(&str, &str)| {
        it.1.split(" column ")
            .all(|number| number.parse::<u64>().is_ok())
    };
    let text = text
        .rsplit_once(" at line ")
        .filter(is_place)
        .map_or(text, |it| it.0);
    let (path, words) = text
        .split_once(": ")
        .filter(|_| kind_of(text).is_none())
        .unwrap_or(("", text));
    match kind_of(words) {
        Some("missing field") => {
            let name = words.split('`').nth(1).unwrap_or_default();
            let field = if path.is_empty() {
                name.to_owned()
            } else {
                format!("{path}.{name}")
            };
            Violation::new(field, "missing field").with_code("missing_field")
        }
        Some(kind) => {
            let expected = words
                .rsplit_once(", expected ")
                .map(|it| format!("{kind}, expected {}", it.1));
            Violation::new(path, expected.as_deref().unwrap_or(kind))
                .with_code(kind.replace(' ', "_"))
        }
        None => Violation::new(path, words),
    }
}

/// The failures that serde itself words.
fn kind_of(words: &str) -> Option<&'static str> {
    let kinds = [
        "missing field",
        "unknown field",
        "duplicate field",
        "unknown variant",
        "invalid type",
        "invalid value",
        "invalid length",
    ];
    kinds.into_iter().find(|kind| words.starts_with(kind))
}
