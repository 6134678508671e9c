//! The details of google/rpc/error_details.proto in their JSON form, which every carrier of a Status has.

use std::borrow::Cow;
use std::collections::HashSet;

use super::duration::write_duration;
use super::head::NO_HEAD;
use super::kinds::Kind;
use super::rpc_messages::{type_name_of, unpack};
use super::rules::{Reading, Steps};
use crate::generated::rpc::{DETAIL_STEPS, RPC_VIOLATION_STEPS};
use crate::json::write::canonical;
use crate::model::category::Category;
use crate::values::base64;
use crate::values::value::{Map, Value};
use crate::write::describe::Description;

pub(crate) const TYPE_PREFIX: &str = "type.googleapis.com/";

/// A `google.protobuf.Duration` holds at most 10,000 years.
const MAX_DELAY: u64 = 315_576_000_000_000;

/// The full name of a message's type, and its fields.
pub(crate) type Detail<'a> = (&'a str, Map);

/// A list of details that name their types in `@type`, or an empty one.
pub(crate) const AS_RPC_DETAILS: Kind = Kind::Making(|value, _| {
    let items = value.as_list()?;
    let details = items.iter().filter_map(Value::as_map).filter_map(|item| {
        let name = type_name_of(item.get("@type")?.as_str()?);
        Some((
            name,
            Map(item
                .0
                .iter()
                .filter(|it| it.0 != "@type")
                .cloned()
                .collect()),
        ))
    });
    let details: Vec<_> = details.collect();
    (!details.is_empty() || items.is_empty()).then(|| read_standard_details(details).into())
});

/// Connect's details. Its protocol forbids clients to depend on `debug`, so only `value` counts.
pub(crate) const AS_CONNECT_DETAILS: Kind = Kind::Making(|value, _| {
    let mut details = Vec::new();
    for item in value.as_list()? {
        let (item, name) = item
            .as_map()
            .and_then(|it| Some((it, type_name_of(it.get("type")?.as_str()?))))?;
        let bytes = item
            .get("value")
            .and_then(|it| base64::decode(it.as_str()?.as_bytes()));
        details.extend(bytes.and_then(|bytes| Some((name, unpack(name, &bytes)?))));
    }
    Some(read_standard_details(details).into())
});

/// Of two details of one type the first counts, but violations add up. A type with no home is kept by its name.
pub(crate) fn read_standard_details<'a>(details: impl IntoIterator<Item = Detail<'a>>) -> Map {
    let read =
        |fields: Value, steps: Steps| Reading::new(Cow::Owned(fields), &NO_HEAD).run(steps).0;
    let (mut draft, mut others, mut violations) = (Map::new(), Map::new(), Vec::new());
    let mut seen = HashSet::new();
    for (name, fields) in details {
        let is_first = seen.insert(name);
        let Some((_, steps)) = DETAIL_STEPS.iter().find(|it| it.0 == name) else {
            others
                .0
                .extend(is_first.then(|| (name.to_owned().into(), fields.into())));
            continue;
        };
        let mut members = read(fields.into(), steps);
        if let Some(Value::List(items)) = members.remove("violations") {
            violations.extend(
                items
                    .into_iter()
                    .map(|item| read(item, RPC_VIOLATION_STEPS)),
            );
        }
        if is_first {
            draft.extend(members.0);
        }
    }
    let found = draft
        .remove("details")
        .and_then(Value::into_map)
        .unwrap_or_default();
    draft.insert("details", others.under(found));
    draft.with("violations", violations)
}

/// The details that stock clients know.
pub(crate) fn standard_details(error: &Description<'_>) -> Vec<Detail<'static>> {
    let info = Map::new()
        .with("reason", &*error.code)
        .with("domain", &*error.domain);
    let delay = error
        .retry_after_ms
        .map(|delay| write_duration(delay.min(MAX_DELAY)));
    let link = Map::new()
        .with("description", &*error.hint)
        .with("url", &*error.help_url);
    let details = [
        (
            "google.rpc.ErrorInfo",
            info.with("metadata", string_details(error)),
        ),
        ("google.rpc.RetryInfo", Map::new().with("retryDelay", delay)),
        (
            "google.rpc.RequestInfo",
            Map::new().with("requestId", &*error.correlation_id),
        ),
        (
            "google.rpc.Help",
            Map::new().with("links", (!link.is_empty()).then(|| vec![link])),
        ),
        violations(error),
    ];
    details.into_iter().filter(|it| !it.1.is_empty()).collect()
}

fn violations(error: &Description<'_>) -> Detail<'static> {
    let (name, member, fields): (_, _, &[_]) = match Category::from_name(&error.category) {
        Some(Category::TooManyRequests) => (
            "google.rpc.QuotaFailure",
            "violations",
            &["subject", "description"],
        ),
        Some(Category::FailedPrecondition) => (
            "google.rpc.PreconditionFailure",
            "violations",
            &["subject", "description", "type"],
        ),
        _ => (
            "google.rpc.BadRequest",
            "fieldViolations",
            &["field", "description", "reason"],
        ),
    };
    let items = error.violations.iter().map(|violation| {
        fields
            .iter()
            .zip(violation.members())
            .fold(Map::new(), |item, (name, (_, text))| item.with(name, text))
    });
    (name, Map::new().with(member, items.collect::<Value>()))
}

/// Each detail as a string, for carriers that hold nothing else.
pub(super) fn string_details(error: &Description<'_>) -> Map {
    let mut details = error.marked_details();
    for (_, value) in details.0.iter_mut().filter(|it| it.1.as_str().is_none()) {
        *value = canonical(value).into();
    }
    details
}
