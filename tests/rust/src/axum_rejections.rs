//! A rejection that a handler passes on with `?` answers as one that Axum sends itself.

use std::collections::HashMap;

use anyhow::Context;
use axum::body::Bytes;
use axum::extract::{DefaultBodyLimit, FromRequest, FromRequestParts, Multipart};
use axum::extract::{Path, Query, Request};
use axum::http::StatusCode;
use axum::routing::post;
use axum::{Form, Json, RequestExt, Router};
use errwire::axum::BoundaryLayer;
use errwire::{Failure, ResultExt};
use serde_json::{Value, json};

use crate::errors::orders::OrderNotFoundError;
use crate::serving::{PRIVATE, Reports, json_of, serve};

type Counts = HashMap<String, u8>;

/// The extractor, as an argument and with its rejection passed on in three ways.
fn routes<X>() -> Router
where
    X: FromRequest<(), Rejection: std::error::Error + Send + Sync> + Send + 'static,
{
    let passed = async |request: Request| -> Result<(), Failure> {
        request.extract::<X, _>().await?;
        Ok(())
    };
    let wrapped = async |request: Request| request.extract::<X, _>().await.wrap("read").map(drop);
    let under_anyhow = async |request: Request| -> Result<(), Failure> {
        request.extract::<X, _>().await.context("read")?;
        Ok(())
    };
    Router::new()
        .route("/stock/{n}", post(async |_: X| {}))
        .route("/passed/{n}", post(passed))
        .route("/wrapped/{n}", post(wrapped))
        .route("/anyhow/{n}", post(under_anyhow))
}

/// An extractor of a request's head, as one of the whole request.
struct Head<X>(std::marker::PhantomData<X>);

impl<X: FromRequestParts<()> + 'static> FromRequest<()> for Head<X> {
    type Rejection = X::Rejection;

    async fn from_request(mut request: Request, (): &()) -> Result<Self, X::Rejection> {
        request.extract_parts::<X>().await?;
        Ok(Self(std::marker::PhantomData))
    }
}

async fn send(app: Router, path: &str, kind: &str, body: &[u8]) -> Value {
    let address = serve(app.layer(DefaultBodyLimit::max(100))).await;
    let request = reqwest::Client::new().post(format!("http://{address}{path}"));
    let request = request.header("content-type", kind).body(body.to_vec());
    json_of(request.header("x-request-id", "r-1").send().await.unwrap()).await
}

#[tokio::test]
async fn a_rejection_that_is_passed_on_answers_as_axums_own() {
    let (json, form) = ("application/json", "application/x-www-form-urlencoded");
    let cases: [(Router, &str, &[u8], u16); 9] = [
        (routes::<Json<Counts>>(), json, br#"{"a":"PRIVATE"}"#, 422),
        (routes::<Json<Counts>>(), json, b"{", 400),
        (routes::<Json<Counts>>(), form, b"{}", 415),
        (routes::<Json<Counts>>(), json, &[b' '; 200], 413),
        (routes::<Form<Counts>>(), form, b"a=PRIVATE", 422),
        (routes::<Bytes>(), json, &[b' '; 200], 413),
        (routes::<String>(), json, b"\xff", 400),
        (routes::<Head<Query<Counts>>>(), json, b"", 400),
        (routes::<Head<Path<u8>>>(), json, b"", 400),
    ];
    for (routes, kind, body, status) in cases {
        let app = routes.clone();
        let app = app.layer(BoundaryLayer::new(Reports::default().boundary()));
        let stock = send(app.clone(), "/stock/PRIVATE?a=PRIVATE", kind, body).await;
        assert_eq!(stock["status"], status);
        assert!(!stock.to_string().contains(PRIVATE), "{stock}");
        for way in ["passed", "wrapped", "anyhow"] {
            let path = format!("/{way}/PRIVATE?a=PRIVATE");
            assert_eq!(send(app.clone(), &path, kind, body).await, stock, "{way}");
            let without_layer = send(routes.clone(), &path, kind, body).await;
            assert_eq!(without_layer["code"], stock["code"], "{way}");
        }
    }
}

#[tokio::test]
async fn a_bad_upload_is_the_callers_fault() {
    let upload = async |mut parts: Multipart| -> Result<(), Failure> {
        while let Some(part) = parts.next_field().await? {
            part.bytes().await?;
        }
        Ok(())
    };
    let app = Router::new().route("/", post(upload));
    let app = app.layer(BoundaryLayer::default());
    for (size, status) in [(1, 400), (200, 413)] {
        let body = format!("--b\r\n\r\n{}", "x".repeat(size));
        let kind = "multipart/form-data; boundary=b";
        let answer = send(app.clone(), "/", kind, body.as_bytes()).await;
        assert_eq!(answer["status"], status);
    }
}

#[tokio::test]
async fn what_the_handler_makes_of_a_rejection_comes_first() {
    let read = |body: Bytes| Json::<u8>::from_bytes(&body).map(drop);
    let replaced = async move |body| read(body).or_raise(|| OrderNotFoundError::new("7"));
    let restated = async move |body| (StatusCode::CONFLICT, read(body).map_err(Failure::from));
    let app = Router::new()
        .route("/replaced", post(replaced))
        .route("/restated", post(restated))
        .layer(BoundaryLayer::default());
    for (path, status, code) in [
        ("/replaced", 404, "ORDER_NOT_FOUND"),
        ("/restated", 409, "CONFLICT"),
    ] {
        let answer = send(app.clone(), path, "text/plain", b"{}").await;
        assert_eq!(
            json!([answer["status"], answer["code"]]),
            json!([status, code])
        );
    }
}
