//! Making an error, and stating what varies by occurrence.

use std::borrow::Cow;
use std::panic::Location;
use std::sync::Arc;
use std::time::Duration;

use super::failure::Failure;
use crate::model::category::{Category, is_error_status};
use crate::model::error::{Error, Origin, State, frame};
use crate::model::members::{Severity, Violation};
use crate::values::limits::MAX_INTEGER;
use crate::values::timestamp::milliseconds_up;
use crate::values::value::{Map, Value};

impl Error {
    /// An error that no catalog declares. An empty message gives the category's default.
    #[cold]
    #[track_caller]
    pub fn new(category: Category, message: impl Into<Cow<'static, str>>) -> Self {
        let mut state = State::of(category, message.into());
        state.members.type_name = "errwire::Error".into();
        state.members.stack_trace = frame(Location::caller()).into();
        Self::from_state(state, Some(Location::caller()))
    }

    /// The error that any other answers as.
    ///
    /// A coded error is found below wrappers, whose texts become operations. Where there is none,
    /// the foreign error is classified, and stays internal.
    #[track_caller]
    pub fn from_any(error: impl Into<Failure>) -> Self {
        error.into().into_error()
    }

    /// Says what the code was doing, and where. The error stays what it is.
    #[must_use]
    #[track_caller]
    pub fn wrap(self, operation: impl Into<String>) -> Self {
        let (operation, location) = (operation.into(), Location::caller());
        let is_new_place = self.location().is_none_or(|raised| raised != location);
        self.amend(|state| {
            if !operation.is_empty() {
                state.members.operations.push(operation);
            }
            if state.origin == Origin::Foreign {
                state.origin = Origin::Wrapped;
            }
            if state.origin != Origin::Remote && is_new_place {
                let stack = state.members.stack_trace.to_mut();
                let gap = if stack.is_empty() { "" } else { "\n" };
                stack.extend([gap, &frame(location)]);
            }
            state.stand_ins.clear();
        })
    }

    /// Adds a cause, which may be any error.
    #[must_use]
    #[track_caller]
    pub fn with_cause(self, cause: impl Into<Failure>) -> Self {
        let cause = Self::from_any(cause);
        self.amend(|state| state.add_cause(cause))
    }

    /// Adds a fact for operators. Of two values for one key, the one that was given first stays.
    #[must_use]
    pub fn with_context(self, key: impl Into<Cow<'static, str>>, value: impl Into<Value>) -> Self {
        self.with_context_of(Map(vec![(key.into(), value.into())]))
    }

    /// Adds the facts of a generated context type, or of a [`Map`].
    #[must_use]
    pub fn with_context_of(self, facts: impl Into<Map>) -> Self {
        let mut facts = facts.into();
        self.amend(|state| {
            state.cut |= facts.settle();
            let context = &mut state.members.context;
            facts.0.retain(|(key, _)| context.get(key).is_none());
            context.0.append(&mut facts.0);
        })
    }

    /// Sets a detail, which the public reads. A declared error has its own in its type.
    #[must_use]
    pub fn with_detail(self, key: impl Into<Cow<'static, str>>, value: impl Into<Value>) -> Self {
        let mut value = value.into();
        self.untyped(|state| {
            state.cut |= value.settle_below(1);
            state.members.details.insert(key, value);
        })
    }

    /// Sets many details at once, where [`Error::with_detail`] would search the others for each.
    #[must_use]
    pub fn with_details(self, mut details: Map) -> Self {
        self.untyped(|state| {
            state.cut |= details.settle();
            state.members.details.extend(details.0);
        })
    }

    /// Ties the error to a request. A boundary does this for an error that has no ID.
    #[must_use]
    pub fn with_correlation_id(self, id: impl Into<String>) -> Self {
        self.amend(|state| state.members.correlation_id = id.into().into())
    }

    /// Says how long to wait before another try.
    #[must_use]
    pub fn with_retry_after(self, delay: Duration) -> Self {
        let delay = milliseconds_up(delay).min(MAX_INTEGER.into()) as u64;
        self.amend(|state| state.members.retry_after_ms = Some(delay))
    }

    /// Adds what is wrong with the request, field by field.
    #[must_use]
    pub fn with_violations(self, violations: impl IntoIterator<Item = Violation>) -> Self {
        self.amend(|state| state.members.violations.extend(violations))
    }

    /// Sets the code. An empty one gives the category's default.
    #[must_use]
    pub fn with_code(self, code: impl Into<Cow<'static, str>>) -> Self {
        let code = Some(code.into()).filter(|code| !code.is_empty());
        let code = code.unwrap_or_else(|| self.category().row().code.into());
        self.untyped(|state| (state.definition, state.members.code) = (None, code))
    }

    /// Sets the domain.
    #[must_use]
    pub fn with_domain(self, domain: impl Into<Cow<'static, str>>) -> Self {
        self.untyped(|state| (state.definition, state.members.domain) = (None, domain.into()))
    }

    /// Sets the HTTP status. One that is not 400 to 599 changes nothing.
    #[must_use]
    pub fn with_status(self, status: u16) -> Self {
        let status = if is_error_status(status) {
            status
        } else {
            self.status()
        };
        self.amend(|state| state.members.status = status)
    }

    /// Says whether the same request may succeed later.
    #[must_use]
    pub fn with_retryable(self, retryable: bool) -> Self {
        self.amend(|state| state.members.retryable = retryable)
    }

    /// Says what the caller can do.
    #[must_use]
    pub fn with_hint(self, hint: impl Into<Cow<'static, str>>) -> Self {
        self.amend(|state| state.members.hint = hint.into())
    }

    /// Says where the error is documented.
    #[must_use]
    pub fn with_help_url(self, url: impl Into<Cow<'static, str>>) -> Self {
        self.amend(|state| state.members.help_url = url.into())
    }

    /// Says how much the failure matters to the operator.
    #[must_use]
    pub fn with_severity(self, severity: Severity) -> Self {
        self.amend(|state| state.members.severity = severity.name().into())
    }

    /// Keeps the code, the message and the details from the public.
    #[must_use]
    pub fn internal(self) -> Self {
        self.amend(|state| state.members.visibility = "internal".into())
    }

    /// Makes a change after which the value that was raised no longer stands for the error.
    fn untyped(self, change: impl FnOnce(&mut State)) -> Self {
        let mut changed = self.amend(change);
        Arc::make_mut(&mut changed.0).raised = None;
        changed
    }
}

/// Says what the code was doing where a `Result` failed, whatever its error is.
pub trait ResultExt<T>: sealed::Sealed {
    /// The error that the failure answers as, with the operation in front of its others.
    fn wrap(self, operation: impl Into<String>) -> Result<T, Error>;

    /// The same, for an operation whose text is only worth making on failure.
    fn wrap_with<S: Into<String>>(self, operation: impl FnOnce() -> S) -> Result<T, Error>;

    /// Fails with another error, whose cause the failure becomes.
    fn or_raise<R: Into<Error>>(self, error: impl FnOnce() -> R) -> Result<T, Error>;
}

mod sealed {
    pub trait Sealed {}
    impl<T, E> Sealed for Result<T, E> {}
}

// A closure of `map_err` would record its own place, and not the caller's.
impl<T, E: Into<Failure>> ResultExt<T> for Result<T, E> {
    #[track_caller]
    fn wrap(self, operation: impl Into<String>) -> Result<T, Error> {
        self.wrap_with(|| operation)
    }

    #[track_caller]
    fn wrap_with<S: Into<String>>(self, operation: impl FnOnce() -> S) -> Result<T, Error> {
        match self {
            Ok(value) => Ok(value),
            Err(error) => Err(Error::from_any(error).wrap(operation())),
        }
    }

    #[track_caller]
    fn or_raise<R: Into<Error>>(self, error: impl FnOnce() -> R) -> Result<T, Error> {
        match self {
            Ok(value) => Ok(value),
            Err(cause) => Err(error().into().with_cause(cause)),
        }
    }
}
