//! One Axum service: with errwire, or with a plain middleware that keeps a request ID in a task-local.
//! It prints its URL, and then its CPU microseconds for each line of its input.

mod errors;

use axum::extract::Request;
use axum::http::{HeaderValue, StatusCode};
use axum::middleware::{Next, from_fn};
use axum::response::{IntoResponse, Response};
use axum::{Json, Router, routing::get};
use errwire::axum::BoundaryLayer;
use serde_json::json;

use errors::bench::OrderNotFoundError;

const ORDER: &str = "ord-20260131-0042";

tokio::task_local! {
    static REQUEST_ID: HeaderValue;
}

async fn plain_id(request: Request, next: Next) -> Response {
    let fresh = || HeaderValue::try_from(format!("{:032x}", fastrand::u128(..))).unwrap();
    let id = request.headers().get("x-request-id").cloned();
    let id = id.unwrap_or_else(fresh);
    let mut response = REQUEST_ID.scope(id.clone(), next.run(request)).await;
    response.headers_mut().insert("x-request-id", id);
    response
}

async fn healthy() -> impl IntoResponse {
    Json(json!({ "id": ORDER, "customer": "cus-7781", "items": 3 }))
}

async fn declared() -> Result<(), OrderNotFoundError> {
    Err(OrderNotFoundError::new(3, "cus-7781", ORDER))
}

async fn by_hand() -> impl IntoResponse {
    let body = json!({ "message": format!("Order {ORDER} was not found.") });
    (StatusCode::NOT_FOUND, Json(body))
}

#[tokio::main(worker_threads = 1)]
async fn main() -> std::io::Result<()> {
    let app = Router::new().route("/healthy", get(healthy));
    let app = if std::env::args().any(|it| it == "errwire") {
        let app = app.route("/failing", get(declared));
        app.layer(BoundaryLayer::default())
    } else {
        app.route("/failing", get(by_hand)).layer(from_fn(plain_id))
    };
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    println!("http://{}", listener.local_addr()?);
    tokio::spawn(axum::serve(listener, app).into_future());
    for _ in std::io::stdin().lines() {
        println!("{}", cpu_time::ProcessTime::now().as_duration().as_micros());
    }
    Ok(())
}
