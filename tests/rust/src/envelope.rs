//! The crate error-envelope as a peer, on the Axum 0.7 that it is written for.

use std::time::Duration;

use error_envelope::{Code, Error as Theirs};
use errwire::reqwest::RequestBuilderExt;
use errwire::standard::{RateLimitedError, ValidationFailedError};
use errwire::{Audience, Category, Encoder, Error, Format, Violation};
use serde_json::Value;

use crate::serving::listen;

async fn restored(theirs: Theirs) -> Error {
    let (address, listener) = listen().await;
    let app = axum07::Router::new().fallback(async move || theirs);
    tokio::spawn(axum07::serve(listener, app).into_future());
    let request = reqwest::Client::new().get(format!("http://{address}/"));
    request.send_checked(&[]).await.unwrap_err()
}

fn written(error: &Error) -> Value {
    let encoder = Encoder::new(Audience::Internal).format(Format::Envelope);
    serde_json::from_str(&encoder.json(error)).unwrap()
}

fn rate_limited(seconds: u64) -> Theirs {
    let limited = Theirs::rate_limited("Slow down.").with_trace_id("r-1");
    limited.with_retry_after(Duration::from_secs(seconds))
}

fn invalid() -> Theirs {
    error_envelope::validation([("email".into(), "is required".into())].into())
}

#[tokio::test]
async fn each_of_its_codes_is_restored_and_written_as_it_writes_it() {
    let categories = [
        (Code::Internal, Category::Internal),
        (Code::BadRequest, Category::BadRequest),
        (Code::NotFound, Category::NotFound),
        (Code::MethodNotAllowed, Category::Unsupported),
        (Code::Gone, Category::NotFound),
        (Code::Conflict, Category::Conflict),
        (Code::PayloadTooLarge, Category::BadRequest),
        (Code::RequestTimeout, Category::Timeout),
        (Code::RateLimited, Category::TooManyRequests),
        (Code::Unavailable, Category::Unavailable),
        (Code::ValidationFailed, Category::BadRequest),
        (Code::Unauthorized, Category::Unauthorized),
        (Code::Forbidden, Category::Forbidden),
        (Code::UnprocessableEntity, Category::BadRequest),
        (Code::Timeout, Category::Timeout),
        (Code::Canceled, Category::Cancelled),
        (Code::DownstreamError, Category::FailedInvocation),
        (Code::DownstreamTimeout, Category::Timeout),
    ];
    for (code, category) in categories {
        let theirs = Theirs::new(code, 0, "It failed.").with_trace_id("r-1");
        let error = restored(theirs.clone()).await;
        assert_eq!(
            (error.category(), error.status(), error.is_retryable()),
            (category, theirs.status, theirs.retryable),
            "{code:?}"
        );
        let body = written(&error);
        assert_eq!(body, serde_json::to_value(&theirs).unwrap());
        // The code is all that the crate can deserialize.
        assert_eq!(
            serde_json::from_value(body["code"].clone()).ok(),
            Some(code)
        );
    }
}

#[tokio::test]
async fn its_delay_its_trace_id_and_its_fields_are_restored() {
    let limited = restored(rate_limited(90)).await;
    assert_eq!(
        (limited.retry_after(), limited.correlation_id()),
        (Some(Duration::from_secs(90)), Some("r-1"))
    );
    assert_eq!(
        restored(invalid()).await.violations(),
        [Violation::new("email", "is required")]
    );
}

#[test]
fn the_standard_errors_are_written_as_its_own_are() {
    // From a minute on, the two spell one duration differently: "90s" here, and "1m30s" there.
    let limited = Error::from(RateLimitedError::new())
        .with_correlation_id("r-1")
        .with_retry_after(Duration::from_secs(30));
    let failed = Error::from(ValidationFailedError::new())
        .with_violations([Violation::new("email", "is required")]);
    for (ours, mut theirs) in [(limited, rate_limited(30)), (failed, invalid())] {
        theirs.message = ours.message().into();
        assert_eq!(written(&ours), serde_json::to_value(&theirs).unwrap());
    }
}
