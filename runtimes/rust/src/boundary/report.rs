use std::error::Error as StdError;
use std::io::Write;
use std::time::SystemTime;

use crate::values::limits::{MAX_BYTES, clip};
use crate::{Error, Map, Severity, Value};

/// What the operator is told of one failure.
#[derive(Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// The whole error, never the public view. Print it with `{:?}` or [`Error::to_log_json`].
    pub error: &'a Error,
    /// The error as it was returned, before `map`: what an error tracker wants.
    pub thrown: &'a (dyn StdError + Send + Sync + 'static),
    /// The error's own, or else what follows from the status.
    pub severity: Severity,
    /// The HTTP status that was answered.
    pub status: u16,
    /// The error's ID.
    pub correlation_id: &'a str,
    /// The request's ID, which differs where the error came with one.
    pub request_id: &'a str,
    /// The request's method.
    pub method: &'a str,
    /// The request's path, without the query.
    pub path: &'a str,
}

impl Report<'_> {
    /// The line of JSON that a boundary writes where it has no hook. Sensitive details are masked.
    pub fn to_log_line(&self) -> String {
        self.line(None)
    }

    fn line(&self, hook_failure: Option<&str>) -> String {
        let members = Map::new()
            .with("time", SystemTime::now())
            .with("level", self.severity.name())
            .with("message", &*clip(self.error.message(), MAX_BYTES))
            .with("correlation_id", self.correlation_id)
            .with(
                "request_id",
                Some(self.request_id).filter(|&id| id != self.correlation_id),
            )
            .with("method", self.method)
            .with("path", self.path)
            .with("status", self.status)
            .with("hook_failure", hook_failure);
        let head = Value::from(members).to_string();
        format!(
            "{},\"error\":{}}}",
            head.trim_end_matches('}'),
            self.error.to_log_json()
        )
    }

    /// In one write, so that lines do not mix. Where stderr fails, there is nowhere left to say so.
    pub(super) fn log(&self, hook_failure: Option<&str>) {
        let _ = std::io::stderr().write_all((self.line(hook_failure) + "\n").as_bytes());
    }
}
