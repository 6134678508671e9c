//! Responses, and a boundary's answers.

use base64::prelude::{BASE64_STANDARD, Engine};
use errwire::boundary::{Boundary, Request};
use errwire::{Catalog, Error, Failure, Format};
use serde_json::json;

use crate::{Json, audience, bytes, items, text};

pub(crate) fn format(name: &str) -> Format {
    match name {
        "json" | "native" => Format::Native,
        "problem" => Format::Problem,
        "pip" => Format::Pip,
        "pip4" => Format::Pip4,
        "google" => Format::Google,
        "kratos" => Format::Kratos,
        "envelope" => Format::Envelope,
        "oauth2" => Format::OAuth2,
        _ => panic!("there is no format {name}"),
    }
}

/// Each character of a value is one byte.
fn header_lines(lines: &Json) -> impl Iterator<Item = (&str, Vec<u8>)> {
    items(lines).iter().map(|line| {
        (
            text(&line[0]),
            text(&line[1]).chars().map(|it| it as u8).collect(),
        )
    })
}

pub(crate) fn read_response(input: &Json, catalogs: &[&Catalog]) -> Error {
    let status = input["status"]
        .as_u64()
        .and_then(|it| it.try_into().ok())
        .expect("a status");
    errwire::http::from_parts(
        status,
        header_lines(&input["headers"]),
        &bytes(&input["payload"]),
        catalogs,
    )
}

pub(crate) fn respond(failure: Failure, request: &Json, options: &Json) -> Json {
    let forwarded = items(&options["forward"]).iter().map(text);
    let mut boundary = Boundary::new()
        .audience(audience(&options["audience"]))
        .forward(forwarded)
        .on_error(|_| {});
    if let Some(name) = options["format"].as_str() {
        boundary = boundary.format(format(name));
    }
    let request = Request::new(text(&request["method"]), text(&request["path"]))
        .with_headers(header_lines(&request["headers"]));
    let answer = boundary.answer(failure, &request);
    let lines = answer.headers().map(|(name, value)| {
        (
            name,
            value.iter().copied().map(char::from).collect::<String>(),
        )
    });
    json!({ "status": answer.status(), "headers": lines.collect::<Vec<_>>(), "payload": BASE64_STANDARD.encode(answer.body()) })
}
