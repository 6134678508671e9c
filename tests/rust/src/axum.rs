use axum::extract::Query;
use axum::http::StatusCode;
use axum::routing::{get, post};
use axum::{Extension, Json, Router};
use errwire::axum::BoundaryLayer;
use errwire::boundary::Boundary;
use errwire::{Audience, Failure};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::errors::orders::OrderNotFoundError;
use crate::serving::{PRIVATE, Reports, json_of, serve};

#[derive(Deserialize)]
struct Order {
    items: Vec<Item>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Item {
    unit_count: u8,
}

fn routes() -> Router {
    Router::new()
        .route(
            "/declared",
            get(async || Err::<(), _>(OrderNotFoundError::new("7"))),
        )
        .route("/foreign", get(async || Err::<(), Failure>(PRIVATE.into())))
        .route("/text", get(async || (StatusCode::CONFLICT, "Seat taken.")))
        .route(
            "/query",
            get(async |Query(item): Query<Item>| item.unit_count.to_string()),
        )
        .route(
            "/json",
            post(async |Json(order): Json<Order>| order.items.len().to_string()),
        )
}

async fn behind(boundary: Boundary) -> String {
    serve(routes().layer(BoundaryLayer::new(boundary))).await
}

async fn ask(address: &str, path: &str) -> Value {
    json_of(
        reqwest::get(format!("http://{address}{path}"))
            .await
            .unwrap(),
    )
    .await
}

#[tokio::test]
async fn without_the_layer_an_error_answers_with_its_public_view() {
    let address = serve(routes()).await;
    assert_eq!(
        ask(&address, "/declared").await["details"],
        json!({ "orderId": "7" })
    );
    let foreign = ask(&address, "/foreign").await;
    assert_eq!(foreign["status"], 500);
    assert!(!foreign.to_string().contains(PRIVATE));
}

#[tokio::test]
async fn a_bad_json_body_names_its_field_and_quotes_no_value() {
    let bodies = [
        (
            r#"{"items":[{"unitCount":1},{"unitCount":"PRIVATE"}]}"#,
            "items[1].unitCount",
            "invalid_type",
        ),
        (
            r#"{"items":[{"unitCount":"x, expected PRIVATE"}]}"#,
            "items[0].unitCount",
            "invalid_type",
        ),
        (
            r#"{"items":[{"unitCount":300}]}"#,
            "items[0].unitCount",
            "invalid_value",
        ),
        (r#"{"items":[{}]}"#, "items[0].unitCount", "missing_field"),
        ("{}", "items", "missing_field"),
    ];
    for (body, field, code) in bodies {
        let reports = Reports::default();
        let request = reqwest::Client::new()
            .post(format!("http://{}/json", behind(reports.boundary()).await));
        let response = request
            .header("content-type", "application/json")
            .body(body)
            .send();
        let answer = json_of(response.await.unwrap()).await;
        let violation = &answer["violations"][0];
        assert_eq!(
            json!([answer["status"], answer["code"]]),
            json!([422, "VALIDATION_FAILED"])
        );
        assert_eq!([&violation["field"], &violation["code"]], [field, code]);
        assert!(!format!("{answer} {:?}", reports.only().await).contains(PRIVATE));
    }
}

#[tokio::test]
async fn a_bad_query_names_its_field() {
    let answer = ask(&behind(Boundary::new()).await, "/query?unitCount=x").await;
    assert_eq!(
        json!([answer["status"], answer["violations"][0]["field"]]),
        json!([400, "unitCount"])
    );
}

#[tokio::test]
async fn the_public_reads_a_plain_text_only_with_expose() {
    for exposes in [false, true] {
        let answer = ask(&behind(Boundary::new().expose(exposes)).await, "/text").await;
        assert_eq!(answer["category"], "Conflict");
        assert_eq!(answer["message"] == "Seat taken.", exposes);
    }
}

#[tokio::test]
async fn an_outer_layers_extension_can_choose_the_audience() {
    let boundary = Reports::default().boundary();
    let layer =
        BoundaryLayer::new(boundary.audience_for(|it| it.context().copied().unwrap_or_default()));
    let known = routes()
        .layer(layer.clone())
        .layer(Extension(Audience::Internal));
    assert_eq!(
        ask(&serve(known).await, "/foreign").await["message"],
        PRIVATE
    );
    assert_ne!(
        ask(&serve(routes().layer(layer)).await, "/foreign").await["message"],
        PRIVATE
    );
}

#[tokio::test]
async fn of_two_layers_the_inner_answers_and_reports() {
    let (inner, outer) = (Reports::default(), Reports::default());
    let nested = Router::new().nest("/v1", routes().layer(BoundaryLayer::new(inner.boundary())));
    let address = serve(nested.layer(BoundaryLayer::new(outer.boundary()))).await;
    assert_eq!(
        ask(&address, "/v1/declared").await["code"],
        "ORDER_NOT_FOUND"
    );
    assert_eq!([inner.summary(), outer.summary()], ["info 404", ""]);
}
