//! The report of a restored error.

use errwire::Error;
use serde_json::json;

use crate::listed::Listing;
use crate::{Json, Native};

fn without_empty(members: Json) -> serde_json::Map<String, Json> {
    let Json::Object(mut members) = members else {
        panic!("no object")
    };
    let empty = [json!(null), json!(""), json!([]), json!({}), json!(false)];
    members.retain(|_, value| !empty.contains(value));
    members
}

/// A struct has no place for the details that its catalog does not declare, and the error keeps them.
fn with_undeclared(typed: &dyn Native, error: &Error) -> Json {
    let mut details = typed.to_json(false);
    for (key, value) in error.details().iter() {
        if details.get(key).is_none() && !typed.wire_names().contains(&key) {
            details[key] = json!(value);
        }
    }
    details
}

impl Listing {
    pub(crate) fn report(&self, error: &Error) -> Json {
        let (class, details) = match self.entry_of(error).and_then(|it| (it.get)(error)) {
            Some(typed) => (
                format!("{}/{}", error.domain().unwrap_or_default(), error.code()),
                with_undeclared(&*typed, error),
            ),
            None => (error.category().to_string(), json!(error.details())),
        };
        let violations = error.violations().iter();
        let violations = violations.map(|it| {
            without_empty(
                json!({ "field": it.field, "description": it.description, "code": it.code }),
            )
        });
        let mut members = without_empty(json!({
            "class": class,
            "remote": error.is_remote(),
            "category": error.category_name(),
            "status": error.status(),
            "code": error.code(),
            "message": error.message(),
            "domain": error.domain(),
            "details": details,
            "correlation_id": error.correlation_id(),
            "violations": violations.collect::<Vec<_>>(),
            "retry_after_ms": error.retry_after().map(|it| it.as_millis()),
            "hint": error.hint(),
            "help_url": error.help_url(),
            "truncated": error.is_truncated(),
            "type": error.type_name(),
            "operations": error.operations().collect::<Vec<_>>(),
            "context": error.context(),
            "stack_trace": error.stack_trace(),
            "severity": error.severity_name(),
            "visibility": error.visibility(),
        }));
        members.insert("retryable".to_owned(), error.is_retryable().into());
        if !error.causes().is_empty() {
            members.insert(
                "causes".to_owned(),
                error.causes().iter().map(|it| self.report(it)).collect(),
            );
        }
        members.into()
    }
}
