//! What went wrong with one request.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use super::headers::Headers;
use super::{Boundary, Request, StatusError};
use crate::formats::head::header_text;
use crate::formats::retry_after::parse_retry_after;
use crate::model::error::Origin;
use crate::standard::ValidationFailedError;
use crate::{Category, Error, Failure, correlation};

pub(super) struct Identified {
    /// The error that answers, with all that the boundary has learnt.
    pub whole: Error,
    pub thrown: Failure,
    /// The headers that the service stated, less those that are wrong for this answer.
    pub stated: Headers,
    /// The ID that the answer's header names.
    pub answer_id: String,
}

impl Boundary {
    pub(super) fn identify(&self, failure: Failure, request: &Request) -> Identified {
        let (whole, thrown, stated) = self.recognise(failure, request);

        // The error's own ID comes first, then one that the service stated, then the request's.
        let request_id = request.correlation_id();
        let other_id = stated
            .lines("x-request-id")
            .map(header_text)
            .find(|id| id != request_id);
        let id = other_id
            .filter(|id| correlation::is_valid(id))
            .unwrap_or_else(|| request_id.to_owned());
        let whole = if whole.correlation_id().is_none() {
            whole.with_correlation_id(&id)
        } else {
            whole
        };
        let answer_id = whole
            .correlation_id()
            .filter(|id| correlation::is_valid(id))
            .map_or(id, str::to_owned);
        Identified {
            whole,
            thrown,
            stated,
            answer_id,
        }
    }

    /// The error that answers, what was thrown, and the stated headers that stay.
    pub(super) fn recognise(
        &self,
        failure: Failure,
        request: &Request,
    ) -> (Error, Failure, Headers) {
        let status = failure.downcast_ref::<StatusError>().cloned();
        let mut thrown = failure;
        while let Some(StatusError {
            inner: Some(inner), ..
        }) = thrown.thrown().downcast_ref()
        {
            thrown = inner.clone();
        }

        let mut stated = Headers::default();
        stated.add_stated(&request.response_headers, request.has_failed);
        if let Some(status) = &status {
            stated.add_stated(&status.headers, true);
        }
        let original = thrown.error().clone();
        let mapped = self
            .map
            .as_ref()
            .map(|map| catch_unwind(AssertUnwindSafe(|| map(&thrown))));
        let (whole, status) = match mapped {
            None | Some(Ok(None)) => (original, status),
            Some(Err(panic)) => (original.with_cause(Failure::from_panic(panic)), status),
            Some(Ok(Some(other))) if other.shares_origin_with(&original) => (other, status),
            Some(Ok(Some(other))) if other.causes().is_empty() => {
                (other.with_cause(original), None)
            }
            Some(Ok(Some(other))) => (other, None),
        };
        let is_foreign = matches!(whole.state().origin, Origin::Foreign | Origin::Wrapped);
        let status = status.or_else(|| {
            whole
                .state()
                .original
                .as_ref()?
                .chain()
                .find_map(|it| it.downcast_ref())
                .cloned()
        });
        let whole = match status.filter(|_| is_foreign) {
            Some(status) => self.judge(whole, status, &stated),
            None => whole,
        };
        (whole, thrown, stated)
    }

    /// Gives a foreign error the answer that its framework chose.
    fn judge(&self, foreign: Error, chosen: StatusError, stated: &Headers) -> Error {
        let StatusError {
            status,
            category,
            text,
            violations,
            ..
        } = chosen;
        if !violations.is_empty() {
            let error = Error::raise(
                std::sync::Arc::new(ValidationFailedError::new()),
                foreign.location(),
            );
            return error
                .with_status(status)
                .with_violations(violations)
                .with_cause(foreign);
        }
        let is_shown = self.exposes && status < 500 && !text.is_empty();
        let hidden = (is_shown && foreign.message() != text).then(|| foreign.clone());
        let judged = foreign.amend(|state| {
            // An errno says more than the default code, where the two agree on the kind.
            if Category::from_name(&state.members.category) != Some(category) {
                state.reclassify(category);
            }
            state.members.status = status;
            if is_shown {
                (state.members.message, state.members.visibility) = (text.into(), "".into());
            }
            if let Some(hidden) = hidden {
                state.causes = vec![hidden];
            }
        });
        match parse_retry_after(&stated.joined("retry-after"), &stated.joined("date")) {
            Some(delay) => judged.with_retry_after(Duration::from_millis(delay)),
            None => judged,
        }
    }
}

impl Error {
    /// Whether one is the other, perhaps with more said of it.
    fn shares_origin_with(&self, other: &Self) -> bool {
        let identity = |it: &Self| {
            (
                it.location(),
                it.is_remote(),
                it.code().to_owned(),
                it.message().to_owned(),
            )
        };
        identity(self) == identity(other)
    }
}
