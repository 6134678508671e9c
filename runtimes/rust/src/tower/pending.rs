use std::sync::atomic::{AtomicBool, Ordering};

use crate::boundary::{Answer, Boundary, Request};
use crate::{Failure, correlation};

/// A failure on its way from a handler to the layer, beside the public answer that holds without one.
#[derive(Debug)]
pub(crate) struct Pending {
    failure: Failure,
    pub answer: Answer,
    is_claimed: AtomicBool,
    request: Request,
}

impl Pending {
    pub fn new(failure: Failure) -> Self {
        let request = Request::default();
        let answer = Boundary::new().unreported_answer(failure.clone(), &request);
        Self {
            failure,
            answer,
            is_claimed: false.into(),
            request,
        }
    }

    /// Whoever claims the failure reports it.
    pub fn claim(&self) -> Failure {
        self.is_claimed.store(true, Ordering::Relaxed);
        self.failure.clone()
    }
}

/// Without a layer, a fault of the service must still reach the log.
impl Drop for Pending {
    fn drop(&mut self) {
        if !*self.is_claimed.get_mut() && correlation::current().is_none() {
            Boundary::new().answer(self.claim(), &self.request);
        }
    }
}
