use std::error::Error as StdError;
use std::fmt;

use super::headers::Headers;
use crate::model::category::is_error_status;
use crate::{Category, Failure, Violation};

/// A failure whose status a framework chose, or the service through the framework.
///
/// At a boundary it keeps that status, gets the category for it, and stays internal.
#[derive(Clone, Debug)]
pub struct StatusError {
    pub(super) status: u16,
    pub(super) category: Category,
    pub(super) text: String,
    pub(super) headers: Headers,
    pub(super) violations: Vec<Violation>,
    pub(super) inner: Option<Failure>,
}

impl StatusError {
    /// `text` is what the framework would have shown. A status that is not 400 to 599 counts as 500.
    pub fn new(status: u16, text: impl Into<String>) -> Self {
        let status = if is_error_status(status) { status } else { 500 };
        Self {
            status,
            ..Self::of_category(Category::from_status(status), text)
        }
    }

    /// The same for a framework that has RPC codes.
    pub fn of_category(category: Category, text: impl Into<String>) -> Self {
        let (status, text) = (category.row().status, text.into());
        Self {
            status,
            category,
            text,
            headers: Headers::default(),
            violations: Vec::new(),
            inner: None,
        }
    }

    /// Adds the headers that were stated for the failure.
    #[must_use]
    pub fn with_headers(
        mut self,
        lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    ) -> Self {
        self.headers.extend(lines);
        self
    }

    /// Makes it `VALIDATION_FAILED`, with this status. The public reads the violations.
    #[must_use]
    pub fn with_violations(mut self, violations: impl IntoIterator<Item = Violation>) -> Self {
        self.violations.extend(violations);
        self
    }

    /// Names the error that the status was stated for. `map` and the report get that one.
    ///
    /// Where it is a coded error, it answers as itself, and only the headers count.
    #[must_use]
    #[track_caller]
    pub fn around(mut self, error: impl Into<Failure>) -> Self {
        self.inner = Some(error.into());
        self
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }
}

impl fmt::Display for StatusError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl StdError for StatusError {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        Some(self.inner.as_ref()?.thrown())
    }
}
