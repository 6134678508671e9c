//! How a failure gets from a handler's response to the layer.
//!
//! `IntoResponse` has no request, so the response holds the failure as an extension. A layer in between
//! may put a response of its own in that one's place, so the failure is also noted for the poll.

use std::cell::RefCell;
use std::convert::Infallible;
use std::pin::Pin;
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll};

use ::axum::body::Body;
use ::axum::response::{IntoResponse, Response};
use bytes::Bytes;
use http::header::CONTENT_TYPE;
use http::{HeaderValue, StatusCode};
use http_body::{Frame, SizeHint};

use super::rejection;
use crate::boundary::{Answer, Boundary, Request, StatusError};
use crate::tower::pending::Pending;
use crate::tower::served::header_map;
use crate::{Error, Failure, Format, correlation};

thread_local! {
    /// While a layer polls its service: the last failure that was made a response.
    static NOTED: RefCell<Option<Option<Failure>>> = const { RefCell::new(None) };
}

/// Runs a layer's service, and keeps the last failure that it makes a response of. The work does not unwind.
pub(super) fn noting<T>(last: &mut Option<Failure>, work: impl FnOnce() -> T) -> T {
    let outer = NOTED.replace(Some(last.take()));
    let result = work();
    *last = NOTED.replace(outer).flatten();
    result
}

/// The extension of a failure's response.
#[derive(Clone)]
enum Failed {
    /// A layer is to write the answer, so the response has only this status, and its body.
    BehindLayer(Failure, u16),
    /// The response is the public's whole answer, since there may be no layer.
    Alone(Arc<Pending>),
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let (failure, mut response) = (rejection::passed_on(self), Response::default());
        let note = |noted: &RefCell<Option<Option<Failure>>>| {
            let mut noted = noted.borrow_mut();
            noted.as_mut().map(|last| last.replace(failure.clone()))
        };
        let failed = if matches!(NOTED.try_with(note), Ok(Some(_))) {
            let status = Boundary::new().public_status(failure.clone());
            let content_type = HeaderValue::from_static(Format::Native.content_type());
            *response.status_mut() = status_code(status);
            response.headers_mut().insert(CONTENT_TYPE, content_type);
            *response.body_mut() = Body::new(PublicView {
                failure: Some(failure.clone()),
                id: correlation::shared(),
                bytes: OnceLock::new(),
            });
            Failed::BehindLayer(failure, status)
        } else {
            let pending = Pending::new(failure);
            write(pending.answer.clone(), &mut response);
            Failed::Alone(Arc::new(pending))
        };
        response.extensions_mut().insert(failed);
        response
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        Failure::from(self).into_response()
    }
}

/// Takes a failure from its response. Only the headers that the service stated count after that.
pub(super) fn claim(response: &mut Response) -> Option<Failure> {
    let status = response.status().as_u16();
    let (failure, own_status) = match response.extensions_mut().remove()? {
        Failed::BehindLayer(failure, status) => (failure, status),
        Failed::Alone(pending) => {
            let own = header_map(pending.answer.headers.clone());
            let is_stated = |(name, value): &(_, &HeaderValue)| {
                *name == CONTENT_TYPE || own.get(*name) != Some(value)
            };
            let stated = response.headers().iter().filter(is_stated);
            *response.headers_mut() = stated.map(|it| (it.0.clone(), it.1.clone())).collect();
            (pending.claim(), pending.answer.status())
        }
    };
    Some(if status == own_status || status < 400 {
        failure
    } else {
        StatusError::new(status, "").around(failure).into()
    })
}

pub(super) fn write(answer: Answer, response: &mut Response) {
    *response.status_mut() = status_code(answer.status());
    *response.body_mut() = answer.body().into();
    *response.headers_mut() = header_map(answer.headers);
}

fn status_code(status: u16) -> StatusCode {
    StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR)
}

/// The public's body, which is written only if something reads it before the layer puts its own in its place.
struct PublicView {
    /// Nothing, once it has been read.
    failure: Option<Failure>,
    id: Option<Arc<str>>,
    bytes: OnceLock<Bytes>,
}

impl PublicView {
    fn unread(&self) -> Option<&Bytes> {
        let failure = self.failure.as_ref()?;
        let answer = || Boundary::new().unreported_answer(failure.clone(), &Request::default());
        Some(
            self.bytes
                .get_or_init(|| correlation::within(self.id.clone(), answer).body().into()),
        )
    }
}

impl http_body::Body for PublicView {
    type Data = Bytes;
    type Error = Infallible;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
        let bytes = self.unread().cloned();
        self.failure = None;
        Poll::Ready(bytes.map(Frame::data).map(Ok))
    }

    fn is_end_stream(&self) -> bool {
        self.failure.is_none()
    }

    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.unread().map_or(0, |it| it.len() as u64))
    }
}
