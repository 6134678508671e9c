use std::error::Error as StdError;
use std::panic::Location;
use std::pin::Pin;
use std::task::{Context, Poll};

use ::tonic::Status;
use ::tonic::body::Body;
use bytes::Bytes;
use http::{HeaderMap, HeaderValue, Response};
use http_body::Body as HttpBody;
use tower_service::Service;

use super::trailers::{is_failure, mend_details};
use crate::raise::foreign::answer_of;
use crate::raise::tonic::{CALL, Carried, carried_by, of_call};
use crate::tower::served::{REQUEST_ID, Responding};
use crate::tower::tapped::Tapped;
use crate::{Catalog, Error, correlation};

type BoxError = Box<dyn StdError + Send + Sync>;

/// The error that a failed call stands for. A call that got no answer is classified, and is not remote.
#[track_caller]
pub fn from_status(status: &Status, catalogs: &[&Catalog]) -> Error {
    let (own, location) = (carried_by(status).map(Carried::claim), Location::caller());
    own.unwrap_or_else(|| {
        of_call(status, catalogs, Some(location), |source| {
            answer_of(source).0
        })
    })
}

/// The same without catalogs: [`Error::find`] still gives the generated types.
impl From<Status> for Error {
    #[track_caller]
    fn from(status: Status) -> Self {
        Self::from_any(status)
    }
}

/// A channel that sends the current correlation ID on, and notes what was called for [`from_status`].
///
/// It also keeps tonic from panicking at a status whose details are no Base64.
#[derive(Clone, Debug)]
pub struct Client<S> {
    channel: S,
    authority: String,
}

impl<S> Client<S> {
    /// A channel does not tell where it leads, so `authority` says that, such as `orders.internal:8080`.
    pub fn new(channel: S, authority: impl Into<String>) -> Self {
        Self {
            channel,
            authority: authority.into(),
        }
    }
}

impl<S, B, R> Service<http::Request<B>> for Client<S>
where
    S: Service<
            http::Request<B>,
            Response = Response<R>,
            Future: Send + 'static,
            Error: Into<BoxError>,
        >,
    R: HttpBody<Data = Bytes, Error: Into<BoxError>> + Send + 'static,
{
    type Response = Response<Body>;
    type Error = Status;
    type Future = Responding<Body, Status>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), Status>> {
        self.channel
            .poll_ready(context)
            .map_err(|error| Status::from_error(error.into()))
    }

    fn call(&mut self, mut request: http::Request<B>) -> Self::Future {
        if let Some(Ok(id)) = correlation::current()
            .filter(|id| correlation::is_valid(id))
            .map(HeaderValue::try_from)
        {
            request.headers_mut().entry(REQUEST_ID).or_insert(id);
        }
        let note = Note(
            format!("POST {}{}", self.authority, request.uri().path())
                .try_into()
                .ok(),
        );
        let response = self.channel.call(request);
        Box::pin(async move {
            let mut response = response
                .await
                .map_err(|error| note.on_status(Status::from_error(error.into())))?;
            note.on_end(response.headers_mut());
            Ok(response.map(|body| watch_stream(Body::new(body), note)))
        })
    }
}

struct Note(Option<HeaderValue>);

impl Note {
    fn on_end(&self, headers: &mut HeaderMap) {
        mend_details(headers);
        if let Some(call) = self.0.as_ref().filter(|_| is_failure(headers)) {
            headers.insert(CALL, call.clone());
        }
    }

    fn on_status(&self, mut status: Status) -> Status {
        if let Some(call) = &self.0 {
            status.metadata_mut().as_mut().insert(CALL, call.clone());
        }
        status
    }
}

fn watch_stream(body: Body, note: Note) -> Body {
    Body::new(Tapped::new(body, move |body, context| {
        let mut polled = Pin::new(body)
            .poll_frame(context)
            .map_err(|status| note.on_status(status));
        if let Poll::Ready(Some(Ok(frame))) = &mut polled
            && let Some(trailers) = frame.trailers_mut()
        {
            note.on_end(trailers);
        }
        polled
    }))
}
