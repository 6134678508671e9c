use std::time::Duration;

use errwire::tonic::{BoundaryLayer, Client, from_status};
use errwire::{Audience, Category, Error, correlation};
use tokio_stream::StreamExt;
use tonic::transport::{Channel, Endpoint};
use tonic::{Code, Status};
use tonic_health::pb::HealthCheckRequest;
use tonic_health::pb::health_client::HealthClient;
use tonic_types::StatusExt;

use crate::errors::CATALOGS;
use crate::errors::orders::OrderNotFoundError;
use crate::serving::{PRIVATE, Reports, listen, refusing, serve_bytes};
use crate::twins::rpc::{Shop, channel_to};

fn client_of(address: &str) -> HealthClient<Client<Channel>> {
    HealthClient::new(Client::new(channel_to(address), address))
}

fn asking(way: &str) -> HealthCheckRequest {
    HealthCheckRequest {
        service: way.into(),
    }
}

/// The statuses that end the unary call and the stream.
async fn both(address: &str, way: &str) -> [Status; 2] {
    let mut client = client_of(address);
    let stream = client.watch(asking(way)).await.unwrap().into_inner();
    let last = stream.collect::<Result<Vec<_>, _>>().await.unwrap_err();
    [client.check(asking(way)).await.unwrap_err(), last]
}

#[tokio::test]
async fn an_internal_caller_gets_the_whole_error_under_its_own_id() {
    let layer = BoundaryLayer::new(Reports::default().boundary().audience(Audience::Internal));
    let address = Shop::<true>::default().serve(Some(layer)).await;
    let statuses = correlation::scope("r-1", both(&address, "declared")).await;
    for (status, method) in statuses.iter().zip(["Check", "Watch"]) {
        let error = from_status(status, CATALOGS);
        assert_eq!(error.get(), Some(OrderNotFoundError::new("7")));
        assert_eq!(
            (error.correlation_id(), error.causes()[0].message()),
            (Some("r-1"), PRIVATE)
        );
        let call = format!("POST {address}/grpc.health.v1.Health/{method}");
        assert_eq!(error.context().get("call"), Some(&call.into()));
    }
}

#[tokio::test]
async fn without_the_layer_an_error_answers_with_its_public_view() {
    let address = Shop::<true>::default().serve(None).await;
    for status in both(&address, "declared").await {
        assert_eq!(
            status.get_details_error_info().unwrap().reason,
            "ORDER_NOT_FOUND"
        );
        let error = Error::from(status);
        assert_eq!(
            (error.find(), error.causes().len()),
            (Some(OrderNotFoundError::new("7")), 0)
        );
    }
}

#[tokio::test]
async fn a_dependencys_status_that_a_handler_passes_on_stays_with_it() {
    let theirs = Shop::<false>::default().serve(None).await;
    let reports = Reports::default();
    let address = Shop::<true>::default()
        .serve(Some(BoundaryLayer::new(reports.boundary())))
        .await;
    for status in both(&address, &format!("ask {theirs}")).await {
        assert_eq!(from_status(&status, &[]).code(), "DOWNSTREAM_ERROR");
        assert_eq!(status.metadata().get("x-reason"), None);
    }
    assert_eq!(reports.summary(), "error 502, error 502");
}

#[tokio::test]
async fn a_call_without_an_answer_is_classified_by_what_happened() {
    let ((refused, _bound), (silent, _listener)) = (refusing(), listen().await);
    let calls = [
        (refused, Category::Unavailable),
        (serve_bytes("").await, Category::Unavailable),
        (silent, Category::Timeout),
    ];
    for (address, category) in calls {
        let wait = Duration::from_millis(if category == Category::Timeout {
            30
        } else {
            60_000
        });
        let channel = Endpoint::from_shared(format!("http://{address}"))
            .unwrap()
            .timeout(wait)
            .connect_lazy();
        let mut client = HealthClient::new(Client::new(channel, &address));
        let error = from_status(&client.check(asking("")).await.unwrap_err(), &[]);
        assert_eq!(
            (error.category(), error.is_remote()),
            (category, false),
            "{error:?}"
        );
        assert!(error.context().get("call").is_some());
    }
}

#[tokio::test]
async fn details_that_are_no_base64_do_not_make_the_client_panic() {
    let answer = tower::service_fn(async |_| {
        let head = axum::http::Response::builder().header("grpc-status", 5);
        head.header("grpc-status-details-bin", "!")
            .body(tonic::body::Body::empty())
    });
    let (address, listener) = listen().await;
    let incoming = tonic::transport::server::TcpIncoming::from(listener);
    tokio::spawn(tonic::transport::Server::builder().serve_with_incoming(answer, incoming));
    assert_eq!(
        client_of(&address)
            .check(asking(""))
            .await
            .unwrap_err()
            .code(),
        Code::NotFound
    );
}
