//! Restores the errors of calls that are made with reqwest.

use std::panic::Location;

use ::reqwest::header::HeaderValue;
use ::reqwest::{RequestBuilder, Response};

use crate::formats::head::Head;
use crate::formats::response::read_response;
use crate::raise::reqwest::address;
use crate::values::limits::MAX_BYTES;
use crate::{Catalog, Error, Failure, correlation};

/// Sends a request as errwire's clients do.
pub trait RequestBuilderExt: sealed::Sealed {
    /// Sends the request with the current correlation ID, and fails where its status is 400 or more.
    ///
    /// The error is the one that the response stands for. A call that gets no answer is classified.
    fn send_checked(
        self,
        catalogs: &[&Catalog],
    ) -> impl Future<Output = Result<Response, Error>> + Send;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for ::reqwest::RequestBuilder {}
}

impl RequestBuilderExt for RequestBuilder {
    #[track_caller]
    fn send_checked(
        self,
        catalogs: &[&Catalog],
    ) -> impl Future<Output = Result<Response, Error>> + Send {
        let location = Location::caller();
        async move {
            let unanswered =
                |error: ::reqwest::Error| Failure::at(error.without_url(), location).into_error();
            let (client, request) = self.build_split();
            let mut request = request.map_err(unanswered)?;
            if let Some(id) = correlation::current().filter(|id| correlation::is_valid(id))
                && let Ok(id) = HeaderValue::try_from(id)
            {
                request.headers_mut().entry("x-request-id").or_insert(id);
            }
            let call = format!("{} {}", request.method(), address(request.url()));
            let error = match client.execute(request).await {
                Ok(response) if response.status().as_u16() < 400 => return Ok(response),
                Ok(response) => read(response, catalogs).await,
                Err(error) => unanswered(error),
            };
            Err(error.called(&call, Some(location)))
        }
    }
}

/// The error that a failed response stands for, in errwire's format or in another system's.
#[track_caller]
pub fn from_response(
    response: Response,
    catalogs: &[&Catalog],
) -> impl Future<Output = Error> + Send {
    let (location, call) = (Location::caller(), address(response.url()));
    async move { read(response, catalogs).await.called(&call, Some(location)) }
}

async fn read(mut response: Response, catalogs: &[&Catalog]) -> Error {
    let (head, mut body) = (
        Head::new(response.status().as_u16(), response.headers()),
        Vec::new(),
    );
    while body.len() <= MAX_BYTES {
        match response.chunk().await {
            Ok(Some(chunk)) => body.extend_from_slice(&chunk),
            Ok(None) => break,
            Err(error) => {
                let reason = format!("its body broke off: {}", error.without_url());
                return read_response(&head, Err((&body, &reason)), catalogs);
            }
        }
    }
    read_response(&head, Ok(&body), catalogs)
}

impl From<::reqwest::Error> for Error {
    #[track_caller]
    fn from(error: ::reqwest::Error) -> Self {
        Self::from_any(error)
    }
}
