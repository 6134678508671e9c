//! The formats that an error is written in.

use std::collections::HashMap;

use super::duration::write_duration;
use super::percent;
use super::problem::{PROBLEM_JSON, write_problem};
use super::rpc_details::{TYPE_PREFIX, standard_details, string_details};
use crate::generated::plain_forms::PLAIN_FORMS;
use crate::json::write::Writer;
use crate::values::limits::MAX_BYTES;
use crate::values::value::{Map, Value};
use crate::write::describe::Description;
use crate::write::shed::shed;

/// Go's durations end at 2^63 nanoseconds.
const MAX_GO_DELAY: u64 = 9_223_372_036_854;

/// The shape of an error's JSON.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// errwire's own.
    #[default]
    Native,
    /// A problem document of RFC 9457.
    Problem,
    /// That of Pip.Services 3.
    Pip,
    /// That of Pip.Services 4.
    Pip4,
    /// `google.rpc.Status`, as Google's APIs send it.
    Google,
    /// That of the Kratos framework.
    Kratos,
    /// The envelope of `code`, `message`, `trace_id` and `retry_after`.
    Envelope,
    /// The error response of RFC 6749.
    OAuth2,
}

impl Format {
    pub(crate) fn content_type(self) -> &'static str {
        if self == Self::Problem {
            PROBLEM_JSON
        } else {
            "application/json"
        }
    }
}

/// A description as JSON text within the limit of size.
pub(crate) fn write_body(description: Description<'_>, format: Format) -> String {
    let write = |error: &Description<'_>| {
        let mut writer = Writer::new(MAX_BYTES);
        writer
            .text
            .reserve(if error.causes.is_empty() { 384 } else { 1024 });
        match format {
            Format::Native => writer.description(error),
            Format::Problem => write_problem(&mut writer, error),
            Format::Pip => writer.map(&pip(error, "correlation_id")),
            Format::Pip4 => writer.map(&pip(error, "trace_id")),
            Format::Google => writer.map(&google(error)),
            Format::Kratos => writer.map(&kratos(error)),
            Format::Envelope => writer.map(&envelope(error)),
            Format::OAuth2 => writer.map(&oauth2(error)),
        }
        writer.text
    };
    shed(description, MAX_BYTES, &write, &|text| {
        text.len() <= MAX_BYTES
    })
}

/// Exactly nine members: the Python reader of Pip.Services needs each, and its Java reader takes no other.
fn pip(error: &Description<'_>, id_name: &'static str) -> Map {
    let members: [(&str, Value); 9] = [
        ("type", (*error.type_name).into()),
        // Its readers drop the code and the message of a category that they do not know.
        ("category", error.closest_category().row().pip.into()),
        ("status", error.status.into()),
        ("code", (*error.code).into()),
        ("message", (*error.message).into()),
        ("details", string_details(error).into()),
        (id_name, (*error.correlation_id).into()),
        ("cause", error.cause().into()),
        ("stack_trace", error.stack_trace.into()),
    ];
    members
        .into_iter()
        .map(|(name, value)| (name, Some(value).filter(|it| !it.is_empty())))
        .collect()
}

fn google(error: &Description<'_>) -> Map {
    let details = standard_details(error).into_iter();
    let details = details.map(|(name, fields)| {
        Map::new()
            .with("@type", [TYPE_PREFIX, name].concat())
            .under(fields)
    });
    let status = Map::new()
        .with("code", error.status)
        .with("message", &*error.message)
        .with("status", error.closest_category().row().grpc_name)
        .with("details", details.collect::<Value>());
    Map::new().with("error", status)
}

fn kratos(error: &Description<'_>) -> Map {
    let mut body = Map::new()
        .with("code", error.status)
        .with("reason", &*error.code)
        .with("message", &*error.message);
    body.insert("metadata", string_details(error));
    body
}

fn envelope(error: &Description<'_>) -> Map {
    // The envelope has one text for each field.
    let mut texts = HashMap::<&str, String>::new();
    for violation in error.violations {
        let text = if violation.description.is_empty() {
            &violation.code
        } else {
            &violation.description
        };
        let earlier = texts.entry(&violation.field).or_default();
        earlier.extend([if earlier.is_empty() { "" } else { "; " }, text]);
    }
    let fields = error
        .violations
        .iter()
        .filter_map(|it| Some((it.field.clone(), texts.remove(&*it.field)?)));
    Map::new()
        .with("code", &*error.code)
        .with("message", &*error.message)
        .with(
            "details",
            Map::new()
                .with("fields", fields.collect::<Map>())
                .under(error.marked_details()),
        )
        .with("trace_id", &*error.correlation_id)
        .with("retryable", error.retryable)
        .with(
            "retry_after",
            error
                .retry_after_ms
                .map(|delay| write_duration(delay.min(MAX_GO_DELAY))),
        )
}

/// RFC 6749, section 5.2. Clients ignore members that they do not know, so two more come along.
fn oauth2(error: &Description<'_>) -> Map {
    let uri = percent::encode(&error.help_url, |byte| {
        byte != b' ' && is_allowed(byte.into())
    });
    Map::new()
        .with("error", allowed_text(&error.code))
        .with("error_description", allowed_text(&error.message))
        .with("error_uri", uri)
        .with("details", error.marked_details())
        .with("trace_id", &*error.correlation_id)
}

fn is_allowed(character: char) -> bool {
    (' '..='~').contains(&character) && character != '"' && character != '\\'
}

/// The RFC allows printable ASCII only, without the double quote and the backslash.
fn allowed_text(text: &str) -> String {
    let mut allowed = String::new();
    for character in text.chars() {
        match character {
            _ if is_allowed(character) => allowed.push(character),
            '"' => allowed.push('\''),
            '\t'..='\r' => allowed.push(' '),
            _ => {
                let found = PLAIN_FORMS.binary_search_by_key(&u32::from(character), |it| it.0);
                allowed.push_str(found.map_or("?", |at| PLAIN_FORMS[at].1));
            }
        }
    }
    if allowed.is_empty() {
        "?".to_owned()
    } else {
        allowed
    }
}
