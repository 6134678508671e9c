//! How a failure gets from a handler's `Status` to the layer.
//!
//! The status holds it as its source, which is never sent. tonic turns the status that ends a stream
//! into trailers, and drops it, within the poll that gives those trailers. So the failure hands
//! itself in when it is dropped, wherever the status was made.

use std::any::Any;
use std::cell::RefCell;
use std::sync::Arc;

use ::tonic::Status;

use crate::raise::tonic::{Carried, Carrier, carried_by};
use crate::tower::pending::Pending;
use crate::{Error, Failure};

/// A failure, and the details by which its status is known in trailers.
pub(super) type HandedIn = (Failure, bytes::Bytes);

thread_local! {
    static HANDED_IN: RefCell<Option<Vec<HandedIn>>> = const { RefCell::new(None) };
}

#[derive(Debug)]
struct Unreported {
    pending: Pending,
    details: bytes::Bytes,
}

impl Carried for Unreported {
    fn claim(&self) -> Error {
        self.pending.claim().into_error()
    }
}

impl Drop for Unreported {
    fn drop(&mut self) {
        let _ = HANDED_IN.try_with(|list| {
            if let Some(list) = &mut *list.borrow_mut() {
                list.push((self.pending.claim(), self.details.clone()));
            }
        });
    }
}

/// Gives the failures whose statuses the work has dropped. The work does not unwind.
pub(super) fn collect<T>(work: impl FnOnce() -> T) -> (T, Vec<HandedIn>) {
    let outer = HANDED_IN.replace(Some(Vec::new()));
    (work(), HANDED_IN.replace(outer).unwrap_or_default())
}

/// The failure that a status was made from.
pub(super) fn claim(status: &Status) -> Option<Failure> {
    let carried: &dyn Any = carried_by(status)?;
    Some(carried.downcast_ref::<Unreported>()?.pending.claim())
}

impl From<Failure> for Status {
    fn from(failure: Failure) -> Self {
        let pending = Pending::new(failure);
        let public = pending.answer.rpc_status();
        let details = bytes::Bytes::from(public.details);
        let mut status = Self::with_details(public.code.into(), public.message, details.clone());
        status.set_source(Arc::new(Carrier(Box::new(Unreported { pending, details }))));
        status
    }
}

impl From<Error> for Status {
    fn from(error: Error) -> Self {
        Failure::from(error).into()
    }
}
