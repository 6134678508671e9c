//! Failures of a request's body, and of a response that has started.

use std::error::Error as StdError;
use std::io::{self, ErrorKind};
use std::pin::Pin;
use std::sync::{Arc, OnceLock};
use std::task::Poll;

use axum_core::body::Body;
use axum_core::response::Response;
use http::HeaderMap;
use http_body::Body as _;

use crate::boundary::StatusError;
use crate::model::thrown::chain;
use crate::tower::{Served, Tapped};
use crate::{Category, Failure};

/// Keeps the text with which a request's body broke off, to know the failure that comes of it.
#[derive(Default)]
pub(super) struct HangUp(Option<Arc<OnceLock<String>>>);

impl HangUp {
    pub fn watch(&mut self, body: Body) -> Body {
        if body.is_end_stream() {
            return body;
        }
        let seen = self.0.insert(Arc::default()).clone();
        Body::new(Tapped::new(body, move |body, context| {
            let polled = Pin::new(body).poll_frame(context);
            if let Poll::Ready(Some(Err(error))) = &polled
                && chain(error).any(is_lost_connection)
            {
                seen.get_or_init(|| error.to_string());
            }
            polled
        }))
    }

    pub fn judge(&self, failure: Failure) -> Failure {
        match self.0.as_ref().and_then(|seen| seen.get()) {
            Some(text)
                if failure
                    .error()
                    .tree()
                    .any(|it| it.message().ends_with(text)) =>
            {
                StatusError::of_category(Category::Cancelled, "")
                    .around(failure)
                    .into()
            }
            _ => failure,
        }
    }
}

/// HTTP/2's error is known by its text, so that its crate is not needed.
fn is_lost_connection(error: &(dyn StdError + 'static)) -> bool {
    use ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset, UnexpectedEof};
    let kind = error.downcast_ref().map(io::Error::kind);
    matches!(
        kind,
        Some(UnexpectedEof | ConnectionReset | ConnectionAborted | BrokenPipe)
    ) || error.to_string().starts_with("stream error received")
}

/// A stream runs under the request's ID, and its failure is reported. The server then aborts the response.
pub(super) fn watch_response(response: Response, served: Served) -> Response {
    if response.body().size_hint().exact().is_some() {
        return response;
    }
    let status = response.status().as_u16();
    response.map(|body| {
        Body::new(Tapped::new(body, move |body, context| {
            let failure = match served.guard(|| Pin::new(body).poll_frame(context)) {
                Ok(Poll::Ready(Some(Err(error)))) => error.into_inner().into(),
                Ok(polled) => return polled,
                Err(panic) => panic,
            };
            served.boundary.report_late(
                failure.clone(),
                &served.request(&HeaderMap::new()),
                status,
                false,
            );
            Poll::Ready(Some(Err(axum_core::Error::new(failure.into_error()))))
        }))
    })
}
