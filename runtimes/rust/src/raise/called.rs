//! What a client tells the operator of the call that failed.

use std::panic::Location;

use crate::model::error::{Error, frame};

impl Error {
    /// `call` has no query and no credentials. A call that the error came with follows it.
    pub(crate) fn called(self, call: &str, location: Option<&Location<'_>>) -> Self {
        self.amend(|state| {
            let members = &mut state.members;
            if !call.is_empty() {
                let further = members.context.text("call");
                let calls: Vec<_> = [call].into_iter().chain(further).collect();
                members.context.insert("call", calls.join(" -> "));
            }
            if members.stack_trace.is_empty() {
                members.stack_trace = location.map(frame).unwrap_or_default().into();
            }
        })
    }
}

/// Whether a connection failed on a certificate, which no other try mends. TLS libraries share no type for that.
pub(crate) fn is_bad_certificate(error: &(dyn std::error::Error + 'static)) -> bool {
    // The outermost text may quote the address.
    crate::model::thrown::chain(error)
        .skip(1)
        .any(|link| link.to_string().contains("certificate"))
}
