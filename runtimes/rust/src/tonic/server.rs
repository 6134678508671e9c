use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};

use ::tonic::Status;
use ::tonic::body::Body;
use bytes::Bytes;
use http::header::CONTENT_TYPE;
use http::{HeaderMap, HeaderValue, Response};
use http_body::{Body as HttpBody, Frame};
use tower_layer::Layer;
use tower_service::Service;

use super::carried::{self, HandedIn};
use super::trailers::{DETAILS, MESSAGE, STATUS, is_failure, mend_details};
use crate::boundary::{Boundary, StatusError};
use crate::raise::tonic::is_of_a_call;
use crate::tower::served::{REQUEST_ID, Responding, Served, header_map};
use crate::tower::tapped::Tapped;
use crate::{Category, Failure};

type BoxError = Box<dyn std::error::Error + Send + Sync>;

/// Gives each call a correlation ID, and answers and reports errors and panics, also those that end a stream.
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
        BoundaryService(inner, self.0.clone())
    }
}

/// A service behind a [`BoundaryLayer`].
#[derive(Clone, Debug)]
pub struct BoundaryService<S>(S, Arc<Boundary>);

impl<S, B, R> Service<http::Request<B>> for BoundaryService<S>
where
    S: Service<http::Request<Body>, Response = Response<R>, Future: Send + 'static>,
    B: HttpBody<Data = Bytes, Error: Into<BoxError>> + Send + 'static,
    R: HttpBody<Data = Bytes, Error: Into<BoxError>> + Send + 'static,
{
    type Response = Response<Body>;
    type Error = S::Error;
    type Future = Responding<Body, S::Error>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.0.poll_ready(context)
    }

    fn call(&mut self, request: http::Request<B>) -> Self::Future {
        let mut served = Served::new(&self.1, &request);
        let message_of = |status: &Status| status.message().to_owned();
        let request =
            request.map(|body| Body::new(served.hang_up.watch(Body::new(body), message_of)));
        let started = served.guard(|| self.0.call(request));
        Box::pin(async move {
            let mut response = match served.guard_future(started).await {
                Ok(response) => response?.map(Body::new),
                Err(panic) => Status::from(panic).into_http(),
            };
            if !served.takes(&mut response) {
                return Ok(response);
            }
            if is_failure(response.headers()) {
                let status = response.extensions_mut().remove::<Status>();
                let headers = response.headers_mut();
                // It is this response's own, and no sign that a client received the status.
                let content_type = headers.remove(CONTENT_TYPE);
                answer(&served, headers, status, Vec::new());
                headers.extend(content_type.map(|it| (CONTENT_TYPE, it)));
                return Ok(response);
            }
            served.name_id(response.headers_mut());
            let id = response.headers().get(REQUEST_ID).cloned();
            Ok(response.map(|body| watch_stream(body, served, id)))
        })
    }
}

/// `id` is the one that the response's headers have named.
fn watch_stream(body: Body, served: Served, id: Option<HeaderValue>) -> Body {
    Body::new(Tapped::new(body, move |body, context| {
        let (polled, handed_in) =
            carried::collect(|| served.guard(|| Pin::new(&mut *body).poll_frame(context)));
        let (mut trailers, status) = match polled {
            Ok(Poll::Ready(Some(Ok(frame)))) if frame.trailers_ref().is_some_and(is_failure) => {
                (frame.into_trailers().unwrap_or_default(), None)
            }
            Ok(polled) => return polled,
            Err(panic) => {
                *body = Body::empty();
                (HeaderMap::new(), Some(Status::from(panic)))
            }
        };
        if let Some(id) = &id {
            trailers.entry(REQUEST_ID).or_insert_with(|| id.clone());
        }
        answer(&served, &mut trailers, status, handed_in);
        Poll::Ready(Some(Ok(Frame::trailers(trailers))))
    }))
}

/// Puts errwire's status in the place of the one that ends a call.
fn answer(
    served: &Served,
    trailers: &mut HeaderMap,
    status: Option<Status>,
    handed_in: Vec<HandedIn>,
) {
    mend_details(trailers);
    let status = status
        .or_else(|| Status::from_header_map(trailers))
        .unwrap_or_else(|| Status::unknown(""));
    let handed_in = handed_in
        .into_iter()
        .rfind(|it| it.1 == status.details())
        .map(|it| it.0);
    let failure = carried::claim(&status).or(handed_in).unwrap_or_else(|| {
        if is_of_a_call(&status) {
            // A dependency's trailers are never copied.
            for name in status.metadata().as_ref().keys() {
                trailers.remove(name);
            }
            return Failure::from(status);
        }
        let category = Category::from_grpc_code(status.code().into());
        StatusError::of_category(category, status.message())
            .around(status)
            .into()
    });
    for name in [STATUS, MESSAGE, DETAILS] {
        trailers.remove(name);
    }
    let answer = served.answer(failure, trailers);
    if let Some(id) = header_map(answer.headers.clone()).remove(REQUEST_ID) {
        trailers.insert(REQUEST_ID, id);
    }
    // gRFC A6 reads the delay as a signed number of 32 bits.
    if let Some(delay) = answer.describe().retry_after_ms {
        trailers
            .entry("grpc-retry-pushback-ms")
            .or_insert(delay.min(i32::MAX as u64).into());
    }
    let own = answer.rpc_status();
    let status = Status::with_details(own.code.into(), own.message, own.details.into());
    if status.add_header(trailers).is_err() {
        trailers.insert(STATUS, own.code.into());
    }
}
