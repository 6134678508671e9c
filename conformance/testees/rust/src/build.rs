//! Builds a request's list of errors.

use std::error::Error as StdError;
use std::fmt;
use std::io::{self, ErrorKind};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use errwire::{Category, Error, Failure, Severity, Violation};

use crate::listed::Listing;
use crate::plain::{Plain, native_text};
use crate::{Json, items, text};

#[derive(Clone)]
enum Built {
    Own(Error),
    Foreign(Arc<Foreign>),
    System(ErrorKind, Arc<io::Error>),
}

struct Foreign {
    text: String,
    cause: OnceLock<Built>,
}

impl fmt::Display for Foreign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl fmt::Debug for Foreign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Foreign")
            .field(&self.text)
            .field(&self.source())
            .finish()
    }
}

impl StdError for Foreign {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        Some(match self.cause.get()? {
            Built::Own(error) => error,
            Built::Foreign(error) => &**error,
            Built::System(_, error) => &**error,
        })
    }
}

impl Built {
    fn failure(&self) -> Failure {
        match self {
            Self::Own(error) => error.clone().into(),
            Self::Foreign(error) => error.clone().into(),
            Self::System(kind, _) => io::Error::from(*kind).into(),
        }
    }
}

impl Listing {
    pub(crate) fn build(&self, nodes: &[Json]) -> Failure {
        let places = |node| {
            items(node)
                .iter()
                .map(|it: &Json| it.as_u64().expect("a place") as usize)
        };
        let mut built = vec![None::<Built>; nodes.len()];
        let mut circular = Vec::new();
        for (at, node) in nodes.iter().enumerate().rev() {
            let causes: Vec<_> = places(&node["causes"])
                .filter_map(|place| built[place].clone())
                .collect();
            let made = self.build_one(node, causes);
            if let (Built::Foreign(error), Some(place)) =
                (&made, places(&node["causes"]).find(|&it| it <= at))
            {
                circular.push((error.clone(), place));
            }
            built[at] = Some(made);
        }
        for (error, place) in circular {
            error
                .cause
                .get_or_init(|| built[place].clone().expect("an error"));
        }
        built[0].as_ref().expect("an error").failure()
    }

    fn build_one(&self, node: &Json, causes: Vec<Built>) -> Built {
        let message = native_text(text(&node["message"]));
        Built::Own(match text(&node["kind"]) {
            "declared" => occurrence(self.declared(node), node, &causes),
            "category" => occurrence(of_category(node, message), node, &causes),
            "group" => Error::group(message, causes.iter().map(Built::failure)),
            "wrap" => with_plain_context(
                causes[0]
                    .failure()
                    .into_error()
                    .wrap(text(&node["operation"])),
                node,
            ),
            "restored" => self.read(&node["input"]),
            "foreign" => {
                let cause = causes
                    .into_iter()
                    .next()
                    .map(OnceLock::from)
                    .unwrap_or_default();
                return Built::Foreign(Arc::new(Foreign {
                    text: message,
                    cause,
                }));
            }
            "system" => {
                let kind = match text(&node["failure"]) {
                    "abort" => ErrorKind::Interrupted,
                    "timeout" => ErrorKind::TimedOut,
                    "connection" => ErrorKind::ConnectionRefused,
                    _ => ErrorKind::NotFound,
                };
                return Built::System(kind, Arc::new(kind.into()));
            }
            other => panic!("there is no kind {other}"),
        })
    }

    fn declared(&self, node: &Json) -> Error {
        let listed = self
            .entry(text(&node["domain"]), text(&node["code"]))
            .expect("a generated error");
        let error = (listed.raise)(&node["details"]);
        match members(&node["context"]).next() {
            Some(_) => error.with_context_of((listed.context)(&node["context"])),
            None => error,
        }
    }
}

fn members(json: &Json) -> impl Iterator<Item = (String, Plain<'_>)> {
    json.as_object()
        .into_iter()
        .flatten()
        .map(|(key, value)| (native_text(key), Plain(value)))
}

fn with_plain_context(error: Error, node: &Json) -> Error {
    members(&node["context"]).fold(error, |error, (key, value)| {
        error.with_serialized_context(key, &value)
    })
}

fn of_category(node: &Json, message: String) -> Error {
    let mut error = Error::new(
        Category::from_name(text(&node["category"])).expect("a category"),
        message,
    );
    for (member, value) in node.as_object().into_iter().flatten() {
        let stated = text(value).to_owned();
        error = match member.as_str() {
            "code" => error.with_code(stated),
            "domain" => error.with_domain(stated),
            "status" => error.with_status(
                value
                    .as_u64()
                    .and_then(|it| it.try_into().ok())
                    .unwrap_or(0),
            ),
            "retryable" => error.with_retryable(*value == true),
            "hint" => error.with_hint(stated),
            "help_url" => error.with_help_url(stated),
            "severity" => {
                let all = [
                    Severity::Info,
                    Severity::Warning,
                    Severity::Error,
                    Severity::Critical,
                ];
                error.with_severity(
                    all.into_iter()
                        .find(|it| it.name() == stated)
                        .expect("a severity"),
                )
            }
            "visibility" => error.internal(),
            "details" => members(value).fold(error, |error, (key, value)| {
                error.with_serialized_detail(key, &value)
            }),
            _ => error,
        };
    }
    with_plain_context(error, node)
}

fn occurrence(error: Error, node: &Json, causes: &[Built]) -> Error {
    let violations = items(&node["violations"]).iter();
    let violations = violations.map(|it| {
        Violation::new(text(&it["field"]), text(&it["description"])).with_code(text(&it["code"]))
    });
    let error = error
        .with_correlation_id(text(&node["correlation_id"]))
        .with_violations(violations);
    let error = causes.iter().fold(error, |error, cause| {
        error.with_cause(cause.failure().into_error())
    });
    match node["retry_after_ms"].as_f64() {
        Some(delay) => error.with_retry_after(
            Duration::from_millis(delay as u64) + Duration::from_secs_f64(delay.fract() / 1e3),
        ),
        None => error,
    }
}
