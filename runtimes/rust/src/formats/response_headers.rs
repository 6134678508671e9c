//! Adds to a description what its body lacks and the response's headers hold.

use super::challenge::bearer_parameters;
use super::error_code;
use super::head::{Head, NO_HEAD};
use super::kinds::Kind;
use super::names::plain_name;
use super::retry_after::parse_retry_after;
use super::rules::Texts;
use crate::generated::basics::{
    AS_SHAPE_NAME, AS_ZEROS, CODE_HEADERS, ID_HEADERS, MILLISECOND_HEADERS, RETRY_HEADERS,
};
use crate::values::value::{Map, Value};

/// An ID, unless it is the zeros of a tracer that is switched off.
pub(crate) const AS_CORRELATION_ID: Kind =
    Kind::Fitting(|it| !it.is_empty() && AS_ZEROS.of(it, &NO_HEAD).is_none());

const AS_DECIMAL: Kind = Kind::Making(|value, head| {
    let text = Kind::Matching(r"\d{1,15}(?:\.\d{1,15})?").of(value, head)?;
    Some(text.as_str()?.parse::<f64>().ok()?.into())
});

const AS_TRUTH: Kind = Kind::Making(|it, _| {
    Some(
        it.as_str()?
            .to_ascii_lowercase()
            .parse::<bool>()
            .ok()?
            .into(),
    )
});

pub(super) fn complete_by_headers(source: &mut Map, head: &Head, is_foreign: bool) {
    let mut headers: Vec<_> = head.headers.iter().collect();
    headers.sort_by_key(|it| it.0.len());
    let headers: Vec<_> = headers
        .into_iter()
        .map(|(name, value)| (plain_name(name), value))
        .collect();
    // Of several headers for one entry, the one with the shortest name is first.
    let first = |entries: Texts, kind: Kind| {
        let fits = |name: &str, entry: &str| {
            entry
                .strip_prefix('*')
                .map_or(name == entry, |end| name.ends_with(end))
        };
        let mut named = entries
            .iter()
            .flat_map(|entry| headers.iter().filter(move |it| fits(&it.0, entry)));
        named.find_map(|it| Some(kind.of(&it.1.into(), head)?.into_owned()))
    };

    // Pip.Services 4 says `trace_id`, which the core reads only where `correlation_id` is absent.
    if !is_foreign || source.text("trace_id").is_none() {
        fill(
            source,
            "correlation_id",
            first(ID_HEADERS, AS_CORRELATION_ID),
        );
    }
    fill(
        source,
        "retry_after_ms",
        first(MILLISECOND_HEADERS, AS_DECIMAL),
    );
    fill(
        source,
        "retry_after_ms",
        parse_retry_after(head.header("retry-after"), head.header("date")),
    );
    if !is_foreign {
        return;
    }
    fill(source, "retryable", first(RETRY_HEADERS, AS_TRUTH));
    if let Some((domain, code)) = error_code::parse(head.header("x-error-code"))
        && names(source, &code)
    {
        fill(source, "domain", domain);
    }
    fill(source, "code", first(CODE_HEADERS, AS_SHAPE_NAME));
    // The Bearer challenge of RFC 6750, section 3.
    let bearer = bearer_parameters(head.header("www-authenticate"));
    let stated = |name: &str| bearer.get(name).filter(|text| !text.is_empty());
    if stated("error").is_some_and(|code| names(source, code)) {
        fill(source, "message", stated("error_description"));
        fill(source, "help_url", stated("error_uri"));
        fill(source, "details", Some(Map::new()));
        if let (Some(scope), Some(Value::Map(details))) =
            (stated("scope"), source.get_mut("details"))
        {
            *details = Map::from_iter([("scope", scope)]).under(std::mem::take(details));
        }
    }
}

fn fill(source: &mut Map, member: &'static str, value: Option<impl Into<Value>>) {
    let is_absent = source
        .get(member)
        .is_none_or(|it| *it == Value::Null || it.as_str() == Some(""));
    if let Some(value) = value.filter(|_| is_absent) {
        source.insert(member, value);
    }
}

/// A header that names another error than the body says nothing about this one.
fn names(source: &mut Map, code: &str) -> bool {
    fill(source, "code", Some(code));
    source.text("code") == Some(code)
}
