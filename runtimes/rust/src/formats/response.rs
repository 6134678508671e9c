use super::body::{Body, read_body};
use super::head::Head;
use super::response_headers::complete_by_headers;
use crate::json::parse::{parse_bytes, text_of};
use crate::model::category::is_error_status;
use crate::model::definition::Catalog;
use crate::model::error::Error;
use crate::model::sensitive::without_details;
use crate::read::lookup::look_up;
use crate::read::restore::{restore, restore_foreign, unreadable};
use crate::values::limits::{Refusal, TOO_LARGE};
use crate::values::value::{Map, Value};

const EXCERPT_LENGTH: usize = 512;

/// The body is whole, or else the start of it and the reason why the rest is missing.
pub(crate) fn read_response(
    head: &Head,
    body: Result<&[u8], (&[u8], &str)>,
    catalogs: &[&Catalog],
) -> Error {
    let (bytes, reason) = match body.map(|bytes| (bytes, read_whole(head, bytes, catalogs))) {
        Ok((_, Ok(error))) => return error,
        Ok((bytes, Err(reason))) => (bytes, reason),
        Err(broken) => broken,
    };
    let text = text_of(&bytes[..bytes.len().min(4 * EXCERPT_LENGTH + 3)]);
    let excerpt: String = text
        .strip_prefix('\u{feff}')
        .unwrap_or(&text)
        .chars()
        .take(EXCERPT_LENGTH)
        .collect();
    let context = Map::new()
        .with("body", without_details(&excerpt))
        .with("content_type", head.header("content-type"))
        .with("unreadable", reason);
    restore_answer(
        Body::new(Map::new().with("context", context), true),
        head,
        catalogs,
    )
    .unwrap_or_else(unreadable)
}

/// The refusal is empty where the body is merely of no known format.
fn read_whole(head: &Head, bytes: &[u8], catalogs: &[&Catalog]) -> Result<Error, Refusal> {
    let parsed =
        parse_bytes(bytes).map_err(|reason| if reason == TOO_LARGE { reason } else { "" })?;
    restore_answer(read_body(parsed, head).ok_or("")?, head, catalogs)
}

fn restore_answer(body: Body, head: &Head, catalogs: &[&Catalog]) -> Result<Error, Refusal> {
    let Body {
        mut source,
        is_foreign,
        declared_as,
    } = body;
    if let Some(Value::String(code)) = declared_as
        && look_up(catalogs, "", &code).is_some()
    {
        source.extend([("domain", ""), ("code", &code)]);
    }
    let lacks = |source: &Map, member| {
        source
            .get(member)
            .is_none_or(|it| it.is_empty() || it.as_i64() == Some(0))
    };
    if is_error_status(head.status) && (is_foreign || lacks(&source, "status")) {
        source.insert("status", head.status);
    }
    complete_by_headers(&mut source, head, is_foreign);
    // A status outside 400-599 says nothing, and a description with nothing in it would be refused.
    if ["category", "status", "code", "message"]
        .iter()
        .all(|member| lacks(&source, member))
    {
        source.insert("category", "Unknown");
    }
    if is_foreign {
        restore_foreign(source, catalogs)
    } else {
        restore(source.into(), catalogs, false)
    }
}
