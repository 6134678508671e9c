//! The Axum service of the twins. `E` is what its handlers fail with.

use std::collections::HashMap;
use std::convert::Infallible;
use std::time::Duration;

use axum::body::{Body, Bytes};
use axum::extract::{DefaultBodyLimit, Path, Request, State};
use axum::http::{HeaderMap, StatusCode};
use axum::middleware::{Next, from_fn};
use axum::response::sse::{Event, Sse};
use axum::response::{AppendHeaders, IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use axum::{Extension, Form, Json, Router};
use errwire::axum::BoundaryLayer;
use hyper_util::rt::TokioIo;
use tokio::io::AsyncWriteExt;
use tokio_stream::StreamExt;
use tower_http::cors::CorsLayer;
use tower_http::timeout::TimeoutLayer;
use tower_http::trace::TraceLayer;

use super::{BoxError, Notes};
use crate::serving::PRIVATE;

/// The error type that Axum's own examples show.
pub struct Stock(BoxError);

impl From<BoxError> for Stock {
    fn from(error: BoxError) -> Self {
        Self(error)
    }
}

impl IntoResponse for Stock {
    fn into_response(self) -> Response {
        (StatusCode::INTERNAL_SERVER_ERROR, self.0.to_string()).into_response()
    }
}

async fn order<E: From<BoxError>>(
    notes: State<Notes>,
    way: Path<String>,
) -> Result<&'static str, E> {
    notes.order(&way).await?;
    Ok("Fine.")
}

async fn session<E: From<BoxError> + IntoResponse>(
    notes: State<Notes>,
    way: Path<String>,
) -> Response {
    let stated = AppendHeaders([
        ("set-cookie", "session=ann"),
        ("set-cookie", "theme=dark"),
        ("www-authenticate", "Basic realm=\"shop\""),
        ("x-request-id", "the-service's-own"),
        ("retry-after", "7"),
        ("vary", "Cookie"),
    ]);
    (stated, order::<E>(notes, way).await).into_response()
}

async fn stream(State(notes): State<Notes>, Path(way): Path<String>) -> Body {
    let first = tokio_stream::once(Ok(Bytes::from("first")));
    let last = tokio_stream::once((notes, way)).then(async |(notes, way)| {
        // The head goes out while the body waits.
        tokio::task::yield_now().await;
        notes.order(&way).await.map(|()| Bytes::from("last"))
    });
    Body::from_stream(first.chain(last))
}

async fn upgrade(request: Request) -> impl IntoResponse {
    tokio::spawn(async {
        let mut socket = TokioIo::new(hyper::upgrade::on(request).await.unwrap());
        socket.write_all(b"upgraded").await.unwrap();
    });
    (
        StatusCode::SWITCHING_PROTOCOLS,
        [("connection", "upgrade"), ("upgrade", "greeting")],
    )
}

async fn guard(headers: HeaderMap, request: Request, next: Next) -> Response {
    if headers.contains_key("authorization") {
        return next.run(request).await;
    }
    (
        StatusCode::UNAUTHORIZED,
        [("www-authenticate", "Basic realm=\"shop\"")],
    )
        .into_response()
}

pub fn shop<E>(notes: &Notes, boundary: Option<BoundaryLayer>) -> Router
where
    E: From<BoxError> + IntoResponse + 'static,
{
    let hurried = TimeoutLayer::with_status_code(StatusCode::REQUEST_TIMEOUT, Duration::ZERO);
    let events =
        || tokio_stream::iter(["a", "b"].map(|it| Ok::<_, Infallible>(Event::default().data(it))));
    let mut routes = Router::new()
        .route("/order/{way}", get(order::<E>))
        .route("/session/{way}", get(session::<E>))
        .route("/stream/{way}", get(stream))
        .route(
            "/forbidden/{way}",
            get(async |notes, way| (StatusCode::FORBIDDEN, order::<E>(notes, way).await)),
        )
        .route("/redirect", get(async || Redirect::to("/order/none")))
        .route(
            "/unchanged",
            get(async || (StatusCode::NOT_MODIFIED, [("etag", "\"1\"")])),
        )
        .route(
            "/range",
            get(async || {
                (
                    StatusCode::RANGE_NOT_SATISFIABLE,
                    [("content-range", "bytes */10")],
                )
            }),
        )
        .route("/text", get(async || (StatusCode::CONFLICT, PRIVATE)))
        .route(
            "/own",
            get(async || (StatusCode::CONFLICT, Json(["the service's own"]))),
        )
        .route("/events", get(move || async move { Sse::new(events()) }))
        .route("/upgrade", get(upgrade))
        .route("/number/{n}", get(async |Path(n): Path<u8>| n.to_string()))
        .route(
            "/unset",
            get(async |Extension(n): Extension<u8>| n.to_string()),
        )
        .route("/json", post(async |Json(it): Json<Vec<u8>>| Json(it)))
        .route(
            "/form",
            post(async |Form(it): Form<HashMap<String, u8>>| Json(it)),
        )
        .route("/guarded", get(async || "Fine.").layer(from_fn(guard)))
        .route("/slow", get(std::future::pending::<()>).layer(hurried))
        .layer(DefaultBodyLimit::max(1000));
    if let Some(boundary) = boundary {
        routes = routes.layer(boundary);
    }
    let traced = notes.clone();
    let tracer =
        TraceLayer::new_for_http().on_request(move |request: &Request, _: &tracing::Span| {
            traced.add(format!(
                "{:?}",
                request.extensions().get::<axum::extract::MatchedPath>()
            ));
        });
    routes
        .layer(CorsLayer::very_permissive())
        .layer(tracer)
        .with_state(notes.clone())
}
