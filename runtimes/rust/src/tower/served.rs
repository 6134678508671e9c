use std::borrow::Cow;
use std::future::poll_fn;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::Poll;

use bytes::Bytes;
use http::{Extensions, HeaderMap, HeaderName, HeaderValue, Method, Response, Uri};

use super::hang_up::HangUp;
use crate::boundary::headers::Headers;
use crate::boundary::{Answer, Boundary, Request};
use crate::{Failure, correlation};

pub(crate) const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");

pub(crate) type Responding<B, E> = Pin<Box<dyn Future<Output = Result<Response<B>, E>> + Send>>;

/// One request behind a layer. Most succeed, so what a failure needs is kept as it came.
pub(crate) struct Served {
    boundary: Arc<Boundary>,
    pub hang_up: HangUp,
    id: Arc<str>,
    /// Whether another layer may be outside this one.
    is_nested: bool,
    pub method: Method,
    pub uri: Uri,
    headers: Vec<(HeaderName, HeaderValue)>,
    extensions: Option<Extensions>,
}

impl Served {
    pub fn new<B>(boundary: &Arc<Boundary>, request: &http::Request<B>) -> Self {
        let (uri, headers) = (request.uri().clone(), request.headers());
        let ids = headers
            .iter()
            .filter(|it| Request::may_hold_id(it.0.as_str()));
        let id = Request::new("", target(&uri))
            .with_headers(ids)
            .shared_id()
            .clone();
        let is_all_needed = boundary.audience_hook.is_some();
        let needed = headers
            .iter()
            .filter(|it| is_all_needed || Request::may_steer_answer(it.0.as_str()));
        let headers = needed.map(|it| (it.0.clone(), it.1.clone())).collect();
        let extensions = is_all_needed.then(|| request.extensions().clone());
        Self {
            boundary: boundary.clone(),
            hang_up: HangUp::default(),
            id,
            is_nested: correlation::shared().is_some(),
            method: request.method().clone(),
            uri,
            headers,
            extensions,
        }
    }

    /// `stated` are the headers of a response that has failed already.
    fn request(&self, stated: &HeaderMap) -> Request {
        let headers = self.headers.iter().map(|(name, value)| (name, value));
        let mut request =
            Request::new(self.method.as_str(), target(&self.uri)).with_headers(headers);
        if let Some(extensions) = &self.extensions {
            request = request.with_context(extensions.clone());
        }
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

    /// Takes charge of a response, unless a layer further in has done so.
    pub fn takes<B>(&self, response: &mut Response<B>) -> bool {
        #[derive(Clone)]
        struct Taken;
        let is_free = response.extensions().get::<Taken>().is_none();
        if is_free && self.is_nested {
            response.extensions_mut().insert(Taken);
        }
        is_free
    }

    pub fn answer(&self, failure: Failure, stated: &HeaderMap) -> Answer {
        self.boundary
            .answer(self.hang_up.judge(failure), &self.request(stated))
    }

    #[cfg(feature = "axum")]
    pub fn report_late(&self, failure: Failure, status: u16, is_complete: bool) {
        let (failure, request) = (self.hang_up.judge(failure), self.request(&HeaderMap::new()));
        self.boundary
            .report_late(failure, &request, status, is_complete);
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

pub(crate) fn header_map(headers: Headers) -> HeaderMap {
    let mut map = HeaderMap::with_capacity(headers.0.len() + 1);
    for (name, value) in headers.0 {
        let name = match name {
            Cow::Borrowed(own) => Ok(HeaderName::from_static(own)),
            Cow::Owned(stated) => HeaderName::try_from(stated),
        };
        let value = match value {
            Cow::Borrowed(fixed) => Bytes::from_static(fixed),
            Cow::Owned(bytes) => bytes.into(),
        };
        if let (Ok(name), Ok(value)) = (name, HeaderValue::from_maybe_shared(value)) {
            map.append(name, value);
        }
    }
    map
}
