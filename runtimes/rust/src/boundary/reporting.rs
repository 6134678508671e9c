//! Tells the operator of a failure.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::identify::Identified;
use super::{Boundary, Report, Request, StatusError};
use crate::{Error, Failure, Severity, correlation};

const HUNG_UP: u16 = 499;

pub(super) fn severity_of(error: &Error, status: u16) -> Severity {
    error.severity().unwrap_or(if status >= 500 {
        Severity::Error
    } else {
        Severity::Info
    })
}

impl Boundary {
    /// Reports a failure that the caller cannot be told of, since the response has started with that status.
    ///
    /// The response is complete unless a part of it is known to be missing. A [`StatusError`] of 499
    /// says that the caller hung up.
    #[track_caller]
    pub fn report_late(
        &self,
        failure: impl Into<Failure>,
        request: &Request,
        status: u16,
        is_complete: bool,
    ) {
        let failure = failure.into();
        let has_hung_up = failure.downcast_ref().map(StatusError::status) == Some(HUNG_UP);
        let failed = self.identify(failure, request);
        if has_hung_up && failed.whole.status() == HUNG_UP {
            return self.report(&failed, request, HUNG_UP, Severity::Info);
        }
        let least = if status < 400 || !is_complete {
            Severity::Error
        } else {
            Severity::Info
        };
        self.report(
            &failed,
            request,
            status,
            severity_of(&failed.whole, status).max(least),
        );
    }

    pub(super) fn report(
        &self,
        failed: &Identified,
        request: &Request,
        status: u16,
        severity: Severity,
    ) {
        let report = Report {
            error: &failed.whole,
            thrown: failed.thrown.thrown(),
            severity,
            status,
            correlation_id: failed.whole.correlation_id().unwrap_or_default(),
            request_id: request.correlation_id(),
            method: request.method(),
            path: request.path(),
        };
        let Some(hook) = &self.on_error else {
            if status >= 500 || severity >= Severity::Error {
                report.log(None);
            }
            return;
        };
        let tell = || correlation::within(Some(request.shared_id().clone()), || hook(&report));
        // The failure would otherwise go unrecorded, and so would the broken hook.
        if let Err(panic) = catch_unwind(AssertUnwindSafe(tell)) {
            report.log(Some(Failure::from_panic(panic).error().message()));
        }
    }
}
