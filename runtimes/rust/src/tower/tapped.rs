use std::pin::Pin;
use std::task::{Context, Poll};

use http_body::{Body, Frame, SizeHint};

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
