//! Knows the failure that comes of a caller's hanging up in the middle of its request.

use std::error::Error as StdError;
use std::io::{self, ErrorKind};
use std::pin::Pin;
use std::sync::{Arc, OnceLock};
use std::task::Poll;

use http_body::Body;

use super::tapped::Tapped;
use crate::boundary::StatusError;
use crate::model::thrown::chain;
use crate::{Category, Failure};

/// Keeps the text with which a request's body broke off.
#[derive(Default)]
pub(crate) struct HangUp(Option<Arc<OnceLock<String>>>);

impl HangUp {
    /// `text_of` gives the words of the body's error that the failures which come of it repeat.
    pub fn watch<B: Body<Error: StdError + 'static> + Unpin>(
        &mut self,
        body: B,
        text_of: fn(&B::Error) -> String,
    ) -> impl Body<Data = B::Data, Error = B::Error> + use<B> {
        let seen = self.0.insert(Arc::default()).clone();
        Tapped::new(body, move |body, context| {
            let polled = Pin::new(body).poll_frame(context);
            if let Poll::Ready(Some(Err(error))) = &polled
                && chain(error).any(is_lost_connection)
            {
                seen.get_or_init(|| text_of(error));
            }
            polled
        })
    }

    pub fn judge(&self, failure: Failure) -> Failure {
        let Some(text) = self.0.as_ref().and_then(|seen| seen.get()) else {
            return failure;
        };
        if !failure
            .error()
            .tree()
            .any(|it| it.message().ends_with(text))
        {
            return failure;
        }
        StatusError::of_category(Category::Cancelled, "")
            .around(failure)
            .into()
    }
}

/// HTTP/2's errors are known by their texts, so that its crate is not needed.
fn is_lost_connection(error: &(dyn StdError + 'static)) -> bool {
    use ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset, UnexpectedEof};
    let (kind, text) = (error.downcast_ref().map(io::Error::kind), error.to_string());
    let of_http2 = [
        "stream error received",
        "connection error received",
        "broken pipe",
        "connection reset",
    ];
    matches!(
        kind,
        Some(UnexpectedEof | ConnectionReset | ConnectionAborted | BrokenPipe)
    ) || of_http2
        .iter()
        .any(|it| text.to_ascii_lowercase().contains(it))
}
