//! What the layers for Axum and tonic share.

use std::future::poll_fn;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll};

use http::{Extensions, HeaderMap, HeaderName, HeaderValue, Method, Uri};
use http_body::{Body, Frame, SizeHint};

use crate::boundary::{Answer, Boundary, Request};
use crate::{Failure, correlation};

pub(crate) const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");

pub(crate) type Responding<B, E> =
    Pin<Box<dyn Future<Output = Result<http::Response<B>, E>> + Send>>;

/// One request behind a layer. Most succeed, so what a failure needs is kept as it came.
pub(crate) struct Served {
    pub boundary: Arc<Boundary>,
    id: Arc<str>,
    method: Method,
    uri: Uri,
    headers: HeaderMap,
    extensions: Option<Extensions>,
}

impl Served {
    pub fn new<B>(boundary: &Arc<Boundary>, request: &http::Request<B>) -> Self {
        let (uri, headers) = (request.uri().clone(), request.headers().clone());
        let ids = headers
            .iter()
            .filter(|it| Request::may_hold_id(it.0.as_str()));
        let id = Request::new("", target(&uri))
            .with_headers(ids)
            .shared_id()
            .clone();
        let extensions = boundary
            .audience_hook
            .as_ref()
            .map(|_| request.extensions().clone());
        Self {
            boundary: boundary.clone(),
            id,
            method: request.method().clone(),
            uri,
            headers,
            extensions,
        }
    }

    /// `stated` are the headers of a response that has failed already.
    pub fn request(&self, stated: &HeaderMap) -> Request {
        let request =
            Request::new(self.method.as_str(), target(&self.uri)).with_headers(&self.headers);
        let request = request.with_context(self.extensions.clone().unwrap_or_default());
        request
            .with_response_headers(stated)
            .failed_under(self.id.clone())
    }

    /// Runs the service's own code under the request's ID, and catches its panic.
    pub fn guard<T>(&self, work: impl FnOnce() -> T) -> Result<T, Failure> {
        correlation::within(Some(self.id.clone()), || {
            catch_unwind(AssertUnwindSafe(work))
        })
        .map_err(Failure::from_panic)
    }

    pub async fn guard_future<F: Future>(
        &self,
        started: Result<F, Failure>,
    ) -> Result<F::Output, Failure> {
        let mut future = pin!(started?);
        poll_fn(
            |context| match self.guard(|| future.as_mut().poll(context)) {
                Ok(poll) => poll.map(Ok),
                Err(panic) => Poll::Ready(Err(panic)),
            },
        )
        .await
    }

    pub fn name_id(&self, headers: &mut HeaderMap) {
        if let Ok(id) = HeaderValue::from_str(&self.id) {
            headers.entry(REQUEST_ID).or_insert(id);
        }
    }
}

fn target(uri: &Uri) -> &str {
    uri.path_and_query().map_or("", |it| it.as_str())
}

pub(crate) fn headers_of(answer: &Answer) -> HeaderMap {
    let line = |(name, value): (&str, &[u8])| {
        Some((
            HeaderName::try_from(name).ok()?,
            HeaderValue::from_bytes(value).ok()?,
        ))
    };
    answer.headers().filter_map(line).collect()
}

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

/// A body that is polled through a function.
pub(crate) struct Tapped<B, F>(B, F);

impl<B: Body, F> Tapped<B, F> {
    pub fn new(body: B, poll: F) -> Self
    where
        F: FnMut(&mut B, &mut Context<'_>) -> Polled<B>,
    {
        Self(body, poll)
    }
}

type Polled<B> = Poll<Option<Result<Frame<<B as Body>::Data>, <B as Body>::Error>>>;

impl<B: Body + Unpin, F: FnMut(&mut B, &mut Context<'_>) -> Polled<B> + Unpin> Body
    for Tapped<B, F>
{
    type Data = B::Data;
    type Error = B::Error;

    fn poll_frame(self: Pin<&mut Self>, context: &mut Context<'_>) -> Polled<B> {
        let Self(body, poll) = self.get_mut();
        poll(body, context)
    }

    fn is_end_stream(&self) -> bool {
        self.0.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.0.size_hint()
    }
}
