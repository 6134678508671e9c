//! The boundary among a service's other layers, and its nested routers.

use std::pin::Pin;
use std::sync::mpsc;
use std::task::{Context, Poll};

use axum::Router;
use axum::body::{Body, Bytes, HttpBody, to_bytes};
use axum::extract::Request;
use axum::http::StatusCode;
use axum::middleware::{Next, from_fn, map_response};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::get;
use errwire::axum::BoundaryLayer;
use errwire::boundary::Boundary;
use errwire::{Audience, Failure, correlation};
use hyper::body::{Frame, SizeHint};
use tower::{Layer, ServiceExt};

use crate::errors::orders::OrderNotFoundError;
use crate::serving::{PRIVATE, Reports, json_of, serve};

/// A body of a stated length that breaks off, as that of a proxied response may.
struct Broken(SizeHint);

impl HttpBody for Broken {
    type Data = Bytes;
    type Error = &'static str;

    fn poll_frame(
        self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Self::Error>>> {
        Poll::Ready(Some(Err(PRIVATE)))
    }

    fn size_hint(&self) -> SizeHint {
        self.0
    }
}

fn routes() -> Router {
    let refused = || errwire::decode(r#"{"category":"Unauthorized"}"#, &[]);
    Router::new()
        .route("/declared", get(async || OrderNotFoundError::new("7")))
        .route("/foreign", get(async || Failure::from(PRIVATE)))
        .route("/remote", get(move || async move { refused() }))
        .route("/id", get(async || correlation::current().unwrap()))
        .route("/stream", get(async || Body::new(Broken(SizeHint::new()))))
        .route(
            "/sized",
            get(async || Body::new(Broken(SizeHint::with_exact(9)))),
        )
}

async fn ask(app: Router, path: &str) -> reqwest::Result<reqwest::Response> {
    reqwest::get(format!("http://{}{path}", serve(app).await)).await
}

#[tokio::test]
async fn a_failure_that_an_inner_layer_answers_itself_is_still_reported() {
    let page = async |failed: Response| (failed.status(), Html("<p>Sorry.")).into_response();
    let text = async |_: Response| (StatusCode::SERVICE_UNAVAILABLE, "Sorry.").into_response();
    for (app, body, report) in [
        (routes().layer(map_response(page)), "<p>Sorry.", "error 500"),
        (routes().layer(map_response(text)), "Sorry.", "error 503"),
    ] {
        let reports = Reports::default();
        let app = app.layer(BoundaryLayer::new(reports.boundary()));
        assert_eq!(
            ask(app, "/foreign").await.unwrap().text().await.unwrap(),
            body
        );
        assert_eq!(reports.only().await.message(), PRIVATE);
        assert_eq!(reports.summary(), report);
    }
}

#[tokio::test]
async fn an_inner_layer_sees_the_public_status_and_body() {
    for (path, status, code) in [
        ("/declared", 404, "ORDER_NOT_FOUND"),
        ("/foreign", 500, "UNKNOWN"),
        ("/remote", 502, "DOWNSTREAM_ERROR"),
    ] {
        let (sender, seen) = mpsc::channel();
        let log = move |response: Response| {
            let sender = sender.clone();
            async move {
                let (head, body) = response.into_parts();
                let body = to_bytes(body, usize::MAX).await.unwrap();
                sender.send((head.status, body.clone())).unwrap();
                Response::from_parts(head, Body::from(body))
            }
        };
        let reports = Reports::default();
        let layer = BoundaryLayer::new(reports.boundary().audience(Audience::Internal));
        let app = routes().layer(map_response(log)).layer(layer);
        let answer = json_of(ask(app, path).await.unwrap()).await;

        let (seen_status, body) = seen.recv().unwrap();
        let public = errwire::decode(&body, &[]);
        assert_eq!((seen_status.as_u16(), public.code()), (status, code));
        assert_eq!(public.correlation_id(), answer["correlation_id"].as_str());
        assert_eq!(answer["message"], reports.only().await.message());
    }
}

#[tokio::test]
async fn an_id_that_an_inner_layer_gives_a_response_without_one_is_the_errors() {
    let name = async |mut response: Response| {
        let id = "own".parse().unwrap();
        response.headers_mut().entry("x-request-id").or_insert(id);
        response
    };
    let app = routes().layer(map_response(name));
    let response = ask(app.layer(BoundaryLayer::default()), "/declared").await;
    assert_eq!(json_of(response.unwrap()).await["correlation_id"], "own");
}

#[tokio::test]
async fn a_failure_that_another_task_made_a_response_of_is_answered() {
    let spawned =
        async |request: Request, next: Next| tokio::spawn(next.run(request)).await.unwrap();
    let reports = Reports::default();
    let layer = BoundaryLayer::new(reports.boundary().audience(Audience::Internal));
    let response = ask(routes().layer(from_fn(spawned)).layer(layer), "/foreign").await;
    let answer = json_of(response.unwrap()).await;
    assert_eq!(answer["message"], PRIVATE);
    assert_eq!(
        answer["correlation_id"].as_str(),
        reports.only().await.correlation_id()
    );
}

#[tokio::test]
async fn a_body_that_breaks_off_is_reported_once() {
    for (path, layers) in [("/sized", 1), ("/stream", 2)] {
        let reports = Reports::default();
        let layer = BoundaryLayer::new(reports.boundary());
        let app = (0..layers).fold(routes(), |app, _| app.layer(layer.clone()));
        assert!(async { ask(app, path).await?.text().await }.await.is_err());
        assert_eq!(reports.summary(), "error 200", "{path}");
    }
}

#[tokio::test]
async fn the_layer_of_a_nested_router_reports_the_whole_path() {
    let (sender, paths) = mpsc::channel();
    let boundary = Boundary::new().on_error(move |it| sender.send(it.path.to_owned()).unwrap());
    let app = Router::new().nest("/v1", routes().layer(BoundaryLayer::new(boundary)));
    ask(app, "/v1/declared").await.unwrap();
    assert_eq!(paths.recv().unwrap(), "/v1/declared");
}

#[tokio::test]
async fn two_layers_agree_on_the_id_that_replaces_a_bad_one() {
    let compare = async |request: Request, next: Next| {
        let inner = to_bytes(next.run(request).await.into_body(), 128).await;
        (inner.unwrap() == correlation::current().unwrap()).to_string()
    };
    let app = routes()
        .layer(BoundaryLayer::default())
        .layer(from_fn(compare));
    let response = ask(app.layer(BoundaryLayer::default()), "/id?trace_id=%0A").await;
    assert_eq!(response.unwrap().text().await.unwrap(), "true");
}

#[tokio::test]
async fn an_answer_to_head_has_its_length_and_no_body() {
    let around = BoundaryLayer::default().layer(routes());
    for path in ["/declared", "/nowhere"] {
        let request = |method| {
            Request::builder()
                .method(method)
                .uri(path)
                .body(Body::empty())
                .unwrap()
        };
        let whole = around.clone().oneshot(request("GET")).await.unwrap();
        let head = around.clone().oneshot(request("HEAD")).await.unwrap();
        let length = whole.body().size_hint().exact().unwrap();
        assert_eq!(head.headers()["content-length"], length.to_string());
        assert!(head.body().is_end_stream());
    }
}
