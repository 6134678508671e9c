use std::time::Duration;

use axum::Router;
use axum::routing::get;
use errwire::axum::BoundaryLayer;
use errwire::reqwest::RequestBuilderExt;
use errwire::{Category, Error, Failure, correlation};
use reqwest::Client;

use crate::serving::{PRIVATE, Reports, json_of, listen, refusing, serve, serve_bytes};

const REFUSAL: &str =
    "HTTP/1.1 401 Unauthorized\r\nWWW-Authenticate: Basic\r\nContent-Length: 0\r\n\r\n";

#[tokio::test]
async fn a_call_without_an_answer_is_classified_by_what_happened() {
    let ((refused, _bound), (silent, _listener)) = (refusing(), listen().await);
    let circle =
        "HTTP/1.1 302 Found\r\nLocation: /\r\nConnection: close\r\nContent-Length: 0\r\n\r\n";
    let calls = [
        ("http", refused.clone(), Category::Unavailable),
        ("http", serve_bytes("").await, Category::Unavailable),
        ("http", silent, Category::Timeout),
        ("http", serve_bytes(circle).await, Category::Unknown),
        ("htp", refused, Category::Unknown),
    ];
    for (scheme, address, category) in calls {
        let wait = Duration::from_millis(if category == Category::Timeout {
            30
        } else {
            60_000
        });
        let url = format!("{scheme}://ann:{PRIVATE}@{address}/a?key={PRIVATE}");
        let request = || Client::new().get(&url).timeout(wait);
        let checked = request().send_checked(&[]).await.unwrap_err();
        assert_eq!(
            checked.context().get("call"),
            Some(&format!("GET {address}/a").into())
        );
        assert!(checked.stack_trace().unwrap().contains(file!()));
        let hidden = AppError::Transparent(request().send().await.unwrap_err());
        for error in [
            checked,
            request().send().await.unwrap_err().into(),
            Error::from_any(hidden),
        ] {
            assert_eq!(
                (error.category(), error.is_remote()),
                (category, false),
                "{error:?}"
            );
            assert_eq!(error.is_retryable(), category != Category::Unknown);
            assert!(!errwire::encode(&error).contains(PRIVATE), "{error:?}");
        }
    }
}

#[tokio::test]
async fn the_id_is_sent_on_unless_the_request_states_one() {
    let echo = Router::new().route("/", get(async || correlation::current().unwrap()));
    let url = format!(
        "http://{}/",
        serve(echo.layer(BoundaryLayer::default())).await
    );
    let request = || Client::new().get(&url);
    for (request, id) in [
        (request(), "r-1"),
        (request().header("x-request-id", "own"), "own"),
    ] {
        let response = correlation::scope("r-1", request.send_checked(&[])).await;
        assert_eq!(response.unwrap().text().await.unwrap(), id);
    }
}

#[tokio::test]
async fn a_response_of_ones_own_is_restored() {
    let response = reqwest::get(format!("http://{}/", serve_bytes(REFUSAL).await)).await;
    let error: Error = errwire::reqwest::from_response(response.unwrap(), &[]).await;
    assert_eq!(
        (error.category(), error.is_remote()),
        (Category::Unauthorized, true)
    );
}

#[tokio::test]
async fn a_status_error_that_escapes_a_handler_is_a_dependencys() {
    let theirs = format!("http://{}/", serve_bytes(REFUSAL).await);
    let relay = async move || -> Result<(), Failure> {
        reqwest::get(theirs).await?.error_for_status()?;
        Ok(())
    };
    let app = Router::new().route("/", get(relay));
    let address = serve(app.layer(BoundaryLayer::new(Reports::default().boundary()))).await;
    let response = reqwest::get(format!("http://{address}/")).await.unwrap();
    assert_eq!(response.headers().get("www-authenticate"), None);
    assert_eq!(json_of(response).await["code"], "DOWNSTREAM_ERROR");
}

#[derive(Debug, thiserror::Error)]
enum AppError {
    #[error(transparent)]
    Transparent(reqwest::Error),
    #[error("ask: {0}")]
    Repeating(#[source] reqwest::Error),
}

#[tokio::test]
async fn an_error_under_a_thiserror_enum_is_known_and_quotes_no_query() {
    let ((refused, _bound), refusal) = (refusing(), serve_bytes(REFUSAL).await);
    for (address, category, is_remote) in [
        (refused, Category::Unavailable, false),
        (refusal, Category::Unauthorized, true),
    ] {
        for wrap in [AppError::Transparent, AppError::Repeating] {
            let response = reqwest::get(format!("http://{address}/a(1)?key=(a){PRIVATE}")).await;
            let failed = response.and_then(reqwest::Response::error_for_status);
            let error = Error::from_any(wrap(failed.unwrap_err()));
            assert_eq!((error.category(), error.is_remote()), (category, is_remote));
            let whole = errwire::encode(&error);
            assert!(
                whole.contains(&format!("{address}/a(1)")) && !whole.contains(PRIVATE),
                "{whole}"
            );
        }
    }
}
