//! Axum's own failures. They are responses of plain text or of nothing, with no error attached.

use std::future::poll_fn;
use std::pin::Pin;

use axum_core::response::Response;
use http::header::{CONTENT_ENCODING, CONTENT_TYPE};
use http_body::Body as _;

use crate::Violation;
use crate::boundary::StatusError;
use crate::model::category::is_error_status;
use crate::values::limits::MAX_BYTES;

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
    let text = String::from_utf8_lossy(&bytes);
    Some(
        match OF_FIELDS
            .iter()
            .find_map(|start| Some((start, violation(text.strip_prefix(start)?))))
        {
            // The rest of the text quotes what was sent, which may be a secret.
            Some((start, violation)) => {
                StatusError::new(status.as_u16(), start.trim_end_matches([':', ' ']))
                    .with_violations([violation])
            }
            None if text.is_empty() => StatusError::new(
                status.as_u16(),
                status.canonical_reason().unwrap_or_default(),
            ),
            None => StatusError::new(status.as_u16(), text),
        },
    )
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
