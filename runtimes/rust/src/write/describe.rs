//! An error as one audience sees it, within every limit but that of size, which depends on the form.

use std::borrow::Cow;

use crate::model::category::Category;
use crate::model::error::Error;
use crate::model::members::Violation;
use crate::values::Text;
use crate::values::limits::{MAX_ERRORS, MAX_LEVELS};
use crate::values::value::{EMPTY, Map};

/// Who reads an error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Audience {
    /// Gets the contract: no causes, context or stacks, and nothing of an internal error.
    #[default]
    Public,
    /// Gets everything.
    Internal,
}

/// It borrows from the error, so that a tree whose causes are shared takes no more room than it has.
#[derive(Clone)]
pub(crate) struct Description<'a> {
    pub category: Cow<'a, str>,
    pub status: u16,
    pub code: Cow<'a, str>,
    pub message: Cow<'a, str>,
    pub retryable: bool,
    pub domain: Cow<'a, str>,
    pub details: Cow<'a, Map>,
    pub sensitive: &'a [Text],
    pub correlation_id: Cow<'a, str>,
    pub violations: &'a [Violation],
    pub retry_after_ms: Option<u64>,
    pub hint: Cow<'a, str>,
    pub help_url: Cow<'a, str>,
    pub truncated: bool,
    pub type_name: Cow<'a, str>,
    pub causes: Vec<Description<'a>>,
    /// Innermost first.
    pub operations: &'a [String],
    pub context: Cow<'a, Map>,
    pub stack_trace: &'a str,
    pub severity: Cow<'a, str>,
    pub visibility: Cow<'a, str>,
    pub extensions: &'a Map,
}

impl<'a> Description<'a> {
    pub fn of(error: &'a Error, audience: Audience, with_stacks: bool) -> Self {
        if audience == Audience::Public {
            return Self::public_view(error);
        }
        let mut tree = Tree {
            with_stacks,
            taken: 0,
            cut: false,
        };
        let mut description = tree.describe(error, 0);
        description.truncated |= tree.cut;
        description
    }

    pub fn closest_category(&self) -> Category {
        Category::closest(&self.category, self.status)
    }

    /// The first cause's message.
    pub fn cause(&self) -> &str {
        self.causes.first().map_or("", |cause| &cause.message)
    }

    fn public_view(error: &'a Error) -> Self {
        let whole = Self::alone(error);
        let shown = Self {
            truncated: whole.truncated || error.state().cut && !error.details().is_empty(),
            type_name: "".into(),
            operations: &[],
            context: Cow::Borrowed(&EMPTY),
            stack_trace: "",
            severity: "".into(),
            visibility: "".into(),
            extensions: &EMPTY,
            ..whole
        };
        if !error.is_internal() {
            return shown;
        }
        let defaults = shown.closest_category().row();
        Self {
            code: defaults.code.into(),
            message: defaults.message.into(),
            domain: "".into(),
            details: Cow::Borrowed(&EMPTY),
            sensitive: &[],
            violations: &[],
            hint: "".into(),
            help_url: "".into(),
            truncated: false,
            ..shown
        }
    }

    fn alone(error: &'a Error) -> Self {
        let members = error.members();
        let text = |text: &'a Text| Cow::Borrowed(&**text);
        Self {
            category: text(&members.category),
            status: members.status,
            code: text(&members.code),
            message: text(&members.message),
            retryable: members.retryable,
            domain: text(&members.domain),
            details: Cow::Borrowed(&members.details),
            sensitive: &members.sensitive,
            correlation_id: text(&members.correlation_id),
            violations: &members.violations,
            retry_after_ms: members.retry_after_ms,
            hint: text(&members.hint),
            help_url: text(&members.help_url),
            truncated: members.truncated,
            type_name: text(&members.type_name),
            causes: Vec::new(),
            operations: &members.operations,
            context: Cow::Borrowed(&members.context),
            stack_trace: &members.stack_trace,
            severity: text(&members.severity),
            visibility: text(&members.visibility),
            extensions: &members.extensions,
        }
    }
}

struct Tree {
    with_stacks: bool,
    taken: usize,
    cut: bool,
}

impl Tree {
    fn describe<'a>(&mut self, error: &'a Error, level: usize) -> Description<'a> {
        let mut description = Description::alone(error);
        if !self.with_stacks {
            description.stack_trace = "";
        }
        self.taken += 1;
        self.cut |= error.state().cut;
        description
            .causes
            .reserve_exact(error.causes().len().min(4));
        for mut cause in error.causes() {
            if level == MAX_LEVELS || self.taken == MAX_ERRORS {
                self.cut = true;
                break;
            }
            // Errors are taken depth first, so only the chain of first causes has taken no other here.
            if level + 1 == MAX_LEVELS && self.taken == MAX_LEVELS {
                while let Some(further) = cause.causes().first() {
                    (cause, self.cut) = (further, true);
                }
            }
            description.causes.push(self.describe(cause, level + 1));
        }
        description
    }
}
