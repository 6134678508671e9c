//! Whose failure a status is: the handler's, tonic's or a dependency's.

use std::convert::Infallible;
use std::sync::Arc;

use errwire::tonic::{BoundaryLayer, Client, from_status};
use errwire::{Category, Error};
use tonic::body::Body;
use tonic::codegen::http::{Request, Response};
use tonic::{Code, Status};
use tonic_health::pb::HealthCheckRequest;
use tonic_health::pb::health_client::HealthClient;
use tonic_health::pb::health_server::HealthServer;
use tower::{Layer, ServiceExt, service_fn};

use crate::errors::orders::OrderNotFoundError;
use crate::serving::{PRIVATE, Reports, refusing};
use crate::twins::rpc::{Shop, channel_to};

fn status_of(response: &Response<Body>) -> Status {
    Status::from_header_map(response.headers()).unwrap()
}

async fn behind(reports: &Reports, response: Response<Body>) -> Response<Body> {
    let mut response = Some(response);
    let service =
        service_fn(move |_| std::future::ready(Ok::<_, Infallible>(response.take().unwrap())));
    let service = BoundaryLayer::new(reports.boundary()).layer(service);
    service.oneshot(Request::new(Body::empty())).await.unwrap()
}

#[tokio::test]
async fn a_method_that_a_service_lacks_is_unimplemented() {
    let reports = Reports::default();
    let service = HealthServer::new(Shop::<true>::default());
    let service = BoundaryLayer::new(reports.boundary()).layer(service);
    let request = Request::post("/grpc.health.v1.Health/Later").body(Body::empty());
    let response = service.oneshot(request.unwrap()).await.unwrap();
    assert_eq!(status_of(&response).code(), Code::Unimplemented);
    assert!(!reports.only().await.is_remote());
}

#[tokio::test]
async fn a_handlers_status_with_a_source_keeps_its_code_and_its_metadata() {
    let with_source = |code| {
        let mut status = Status::new(code, "Failed.");
        status.set_source(Arc::new(std::io::Error::other(PRIVATE)));
        status
    };
    for mut status in [
        with_source(Code::Internal),
        with_source(Code::NotFound),
        Status::from_error(PRIVATE.into()),
    ] {
        let (code, reports) = (status.code(), Reports::default());
        status.metadata_mut().insert("x-reason", 7.into());
        let answer = status_of(&behind(&reports, status.into_http()).await);
        assert_eq!(answer.code(), code);
        assert!(answer.metadata().contains_key("x-reason"));
        assert!(!format!("{answer:?}").contains(PRIVATE));
        assert_eq!(reports.only().await.causes()[0].message(), PRIVATE);
    }
}

#[tokio::test]
async fn a_coded_error_that_tonic_made_a_status_of_answers_as_itself() {
    let error = anyhow::Error::from(OrderNotFoundError::new("7")).context("load");
    let status = Status::from_error(error.into());
    let answer = status_of(&behind(&Reports::default(), status.into_http()).await);
    assert_eq!(from_status(&answer, &[]).code(), "ORDER_NOT_FOUND");
}

#[tokio::test]
async fn a_dependencys_status_is_known_under_a_wrapper_and_takes_only_its_own_headers_along() {
    let address = Shop::<false>::default().serve(None).await;
    let ask = HealthCheckRequest {
        service: "own".into(),
    };
    let theirs = HealthClient::new(channel_to(&address)).check(ask).await;
    let wrapped = anyhow::Error::from(theirs.unwrap_err()).context("ask");
    let mut response = Status::from_error(wrapped.into()).into_http();
    response.headers_mut().insert("x-of-a-layer", 1.into());
    let grpc_web = "application/grpc-web+proto";
    response
        .headers_mut()
        .insert("content-type", grpc_web.parse().unwrap());

    let answer = behind(&Reports::default(), response).await;
    assert_eq!(
        from_status(&status_of(&answer), &[]).code(),
        "DOWNSTREAM_ERROR"
    );
    let kept = ["x-reason", "x-of-a-layer"].map(|it| answer.headers().contains_key(it));
    assert_eq!(kept, [false, true]);
    assert_eq!(answer.headers()["content-type"], grpc_web);
}

#[tokio::test]
async fn a_stock_clients_call_without_an_answer_is_unavailable() {
    let ((address, _bound), reports) = (refusing(), Reports::default());
    let mut client = HealthClient::new(channel_to(&address));
    let status = client
        .check(HealthCheckRequest::default())
        .await
        .unwrap_err();
    let answer = status_of(&behind(&reports, status.into_http()).await);
    assert_eq!(answer.code(), Code::Unavailable);
    assert_eq!(reports.only().await.causes()[0].code(), "ECONNREFUSED");
}

#[tokio::test]
async fn the_time_out_of_a_layer_below_the_client_is_a_time_out() {
    let late = service_fn(async |_| {
        let never = std::future::pending::<Response<Body>>();
        tokio::time::timeout(std::time::Duration::ZERO, never).await
    });
    let mut client = HealthClient::new(Client::new(late, "orders"));
    let status = client
        .check(HealthCheckRequest::default())
        .await
        .unwrap_err();
    assert_eq!(Error::from(status).category(), Category::Timeout);
}

#[tokio::test]
async fn of_two_layers_the_inner_answers_and_reports() {
    let (inner, outer) = (Reports::default(), Reports::default());
    let service = HealthServer::new(Shop::<true>::default());
    let service = BoundaryLayer::new(inner.boundary()).layer(service);
    let mut client = HealthClient::new(BoundaryLayer::new(outer.boundary()).layer(service));
    let ask = || HealthCheckRequest {
        service: "declared".into(),
    };
    let mut stream = client.watch(ask()).await.unwrap().into_inner();
    stream.message().await.unwrap();
    for status in [
        stream.message().await.unwrap_err(),
        client.check(ask()).await.unwrap_err(),
    ] {
        assert_eq!(from_status(&status, &[]).code(), "ORDER_NOT_FOUND");
    }
    assert_eq!(
        [inner.summary(), outer.summary()],
        ["info 404, info 404", ""]
    );
}
