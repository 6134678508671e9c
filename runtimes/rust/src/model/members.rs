use std::fmt;

use super::category::Category;
use crate::values::Text;
use crate::values::value::Map;

/// One error's members as they are on the wire, without its causes. An absent one is empty.
#[derive(Clone, Default)]
pub(crate) struct Members {
    pub category: Text,
    pub status: u16,
    pub code: Text,
    pub message: Text,
    pub retryable: bool,
    pub domain: Text,
    pub details: Map,
    pub sensitive: Vec<Text>,
    pub correlation_id: Text,
    pub violations: Vec<Violation>,
    pub retry_after_ms: Option<u64>,
    pub hint: Text,
    pub help_url: Text,
    pub truncated: bool,
    pub type_name: Text,
    /// Innermost first, so that one more is cheap to add.
    pub operations: Vec<String>,
    pub context: Map,
    pub stack_trace: Text,
    pub severity: Text,
    pub visibility: Text,
    /// The members that this version does not know.
    pub extensions: Map,
}

impl Members {
    /// Gives these the category's name, status, code and `retryable`.
    pub fn put_in(&mut self, category: Category) {
        let row = category.row();
        self.category = row.name.into();
        self.status = row.status;
        self.code = row.code.into();
        self.retryable = row.retryable;
    }

    pub fn is_internal(&self) -> bool {
        !matches!(&*self.visibility, "" | "public") || self.domain.is_empty() && self.status >= 500
    }
}

/// One thing that is wrong with a request.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// A path such as `items[0].sku`. It is empty where the request as a whole is meant.
    pub field: String,
    /// What is wrong, for people.
    pub description: String,
    /// What is wrong, for programs.
    pub code: String,
}

impl Violation {
    /// A violation without a code.
    pub fn new(field: impl Into<String>, description: impl Into<String>) -> Self {
        Self {
            field: field.into(),
            description: description.into(),
            code: String::new(),
        }
    }

    /// Says what is wrong, for programs.
    #[must_use]
    pub fn with_code(mut self, code: impl Into<String>) -> Self {
        self.code = code.into();
        self
    }

    /// In the order of their numbers in the binary form.
    pub(crate) fn members(&self) -> [(&'static str, &str); 3] {
        [
            ("field", &self.field),
            ("description", &self.description),
            ("code", &self.code),
        ]
    }
}

/// How much a failure matters to the operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The caller's doing.
    Info,
    /// Worth a look.
    Warning,
    /// The service failed.
    Error,
    /// Someone must act now.
    Critical,
}

impl Severity {
    /// The name on the wire, such as `warning`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Info => "info",
            Self::Warning => "warning",
            Self::Error => "error",
            Self::Critical => "critical",
        }
    }

    pub(crate) fn from_name(name: &str) -> Option<Self> {
        [Self::Info, Self::Warning, Self::Error, Self::Critical]
            .into_iter()
            .find(|it| it.name() == name)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
