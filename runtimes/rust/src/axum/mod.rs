//! The boundary for Axum.
//!
//! A handler fails with a [`Failure`], an [`Error`] or a generated type. [`BoundaryLayer`] then
//! answers for the audience, in the caller's language, and reports. Without the layer, the answer
//! is the public view, and what is serious is logged to stderr.

mod failed;
mod rejection;

use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll};

use ::axum::BoxError;
use ::axum::body::Body;
use ::axum::extract::OriginalUri;
use ::axum::response::{IntoResponse, Response};
use bytes::Bytes;
use http::Method;
use http::header::CONTENT_LENGTH;
use http_body::Body as _;
use tower_layer::Layer;
use tower_service::Service;

use self::failed::noting;
use crate::Failure;
use crate::boundary::Boundary;
use crate::tower::served::{Responding, Served};
use crate::tower::tapped::Tapped;

/// Gives each request a correlation ID, and answers and reports errors, rejections and panics.
///
/// Add it after the routes, and after the layers whose failures it is to answer.
#[derive(Clone, Debug, Default)]
pub struct BoundaryLayer(Arc<Boundary>);

impl BoundaryLayer {
    /// A layer with these options. The default one answers the public.
    pub fn new(boundary: Boundary) -> Self {
        Self(Arc::new(boundary))
    }
}

impl<S> Layer<S> for BoundaryLayer {
    type Service = BoundaryService<S>;

    fn layer(&self, inner: S) -> Self::Service {
        BoundaryService {
            inner,
            boundary: self.0.clone(),
        }
    }
}

/// A service behind a [`BoundaryLayer`].
#[derive(Clone, Debug)]
pub struct BoundaryService<S> {
    inner: S,
    boundary: Arc<Boundary>,
}

impl<S, B> Service<http::Request<B>> for BoundaryService<S>
where
    S: Service<http::Request<Body>, Response: IntoResponse, Future: Send + 'static, Error: Send>,
    B: http_body::Body<Data = Bytes, Error: Into<BoxError>> + Send + 'static,
{
    type Response = Response;
    type Error = S::Error;
    type Future = Responding<Body, S::Error>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, request: http::Request<B>) -> Self::Future {
        let mut served = Served::new(&self.boundary, &request);
        // A nested router gets the path without its prefix.
        if let Some(OriginalUri(whole)) = request.extensions().get() {
            served.uri = whole.clone();
        }
        let request = request.map(Body::new).map(|body| {
            if body.is_end_stream() {
                return body;
            }
            Body::new(served.hang_up.watch(body, ToString::to_string))
        });
        let started = served.guard(|| self.inner.call(request));
        let started = started.map(|future| async { future.await.map(IntoResponse::into_response) });
        Box::pin(async move {
            let mut last = None;
            let polled = {
                let mut future = pin!(served.guard_future(started));
                poll_fn(|context| noting(&mut last, || future.as_mut().poll(context))).await
            };
            let mut response = match polled {
                Ok(response) => response?,
                Err(panic) => noting(&mut last, || panic.into_response()),
            };
            if !served.takes(&mut response) {
                return Ok(response);
            }
            if let Some(failure) = failure_of(&mut response, last, &served).await {
                failed::write(served.answer(failure, response.headers()), &mut response);
                if served.method == Method::HEAD {
                    strip_body(&mut response);
                }
                return Ok(response);
            }
            served.name_id(response.headers_mut());
            Ok(watch_body(response, served))
        })
    }
}

/// What failed, if the response is errwire's to answer. One that the service answered itself is reported here.
async fn failure_of(
    response: &mut Response,
    last: Option<Failure>,
    served: &Served,
) -> Option<Failure> {
    let status = response.status().as_u16();
    let answered = match (failed::claim(response), last) {
        (Some(failure), _) if status >= 400 => return Some(failure),
        (Some(failure), _) => failure,
        (None, _) if status < 400 => return None,
        (None, Some(replaced)) => replaced,
        (None, None) => return rejection::of(response).await.map(Failure::from),
    };
    served.report_late(answered, status, true);
    None
}

/// Axum does so only inside a route, and over HTTP/2 a body for HEAD breaks the stream.
fn strip_body(response: &mut Response) {
    let size = std::mem::take(response.body_mut()).size_hint().lower();
    response.headers_mut().insert(CONTENT_LENGTH, size.into());
}

/// A body runs under the request's ID, and its failure is reported. The server then aborts the response.
fn watch_body(response: Response, served: Served) -> Response {
    let status = response.status().as_u16();
    response.map(|body| {
        Body::new(Tapped::new(body, move |body, context| {
            let failure = match served.guard(|| Pin::new(body).poll_frame(context)) {
                Ok(Poll::Ready(Some(Err(error)))) => error.into_inner().into(),
                Ok(polled) => return polled,
                Err(panic) => panic,
            };
            served.report_late(failure.clone(), status, false);
            Poll::Ready(Some(Err(::axum::Error::new(failure.into_error()))))
        }))
    })
}
