//! The boundary for Axum.
//!
//! A handler fails with a [`Failure`], an [`Error`] or a generated type. [`BoundaryLayer`] then
//! answers for the audience, in the caller's language, and reports. Without the layer, the answer
//! is the public view, and what is serious is logged to stderr.

mod bodies;
mod rejection;

use std::sync::Arc;
use std::task::{Context, Poll};

use axum_core::BoxError;
use axum_core::body::Body;
use axum_core::response::{IntoResponse, Response};
use bytes::Bytes;
use http::{HeaderMap, StatusCode};
use tower_layer::Layer;
use tower_service::Service;

use self::bodies::HangUp;
use crate::boundary::{Answer, Boundary, StatusError};
use crate::tower::{Pending, Responding, Served, headers_of};
use crate::{Error, Failure};

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let pending = Pending::new(self);
        let mut response = Response::default();
        write(&pending.answer, &mut response);
        response.extensions_mut().insert(Arc::new(pending));
        response
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        Failure::from(self).into_response()
    }
}

fn write(answer: &Answer, response: &mut Response) {
    *response.status_mut() =
        StatusCode::from_u16(answer.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    *response.headers_mut() = headers_of(answer);
    *response.body_mut() = answer.body().into();
}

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
        let (served, mut hang_up) = (Served::new(&self.boundary, &request), HangUp::default());
        let request = request.map(|body| hang_up.watch(Body::new(body)));
        let started = served.guard(|| self.inner.call(request));
        let started = started.map(|future| async { future.await.map(IntoResponse::into_response) });
        Box::pin(async move {
            let mut response = match served.guard_future(started).await {
                Ok(response) => response?,
                Err(panic) => panic.into_response(),
            };
            if response.extensions().get::<Answered>().is_none()
                && let Some(failure) = failure_of(&mut response, &served).await
            {
                let request = served.request(response.headers());
                write(
                    &served.boundary.answer(hang_up.judge(failure), &request),
                    &mut response,
                );
                response.extensions_mut().insert(Answered);
                return Ok(response);
            }
            served.name_id(response.headers_mut());
            Ok(bodies::watch_response(response, served))
        })
    }
}

/// Marks a layer's answer, so that the layer of an outer router leaves it alone.
#[derive(Clone)]
struct Answered;

/// What failed, if the response is errwire's to answer. Only the headers that the service stated stay on it.
async fn failure_of(response: &mut Response, served: &Served) -> Option<Failure> {
    let status = response.status().as_u16();
    let Some(pending) = response.extensions_mut().remove::<Arc<Pending>>() else {
        return rejection::of(response).await.map(Failure::from);
    };
    if status < 400 {
        served.boundary.report_late(
            pending.claim(),
            &served.request(&HeaderMap::new()),
            status,
            true,
        );
        return None;
    }
    let own = headers_of(&pending.answer);
    let stated = response
        .headers()
        .iter()
        .filter(|(name, value)| own.get(*name) != Some(value));
    *response.headers_mut() = stated
        .map(|(name, value)| (name.clone(), value.clone()))
        .collect();
    let failure = pending.claim();
    let is_restated = status != pending.answer.status();
    Some(if is_restated {
        StatusError::new(status, "").around(failure).into()
    } else {
        failure
    })
}
