//! What comes of a caller's hanging up is Cancelled, at `info`.

use std::convert::Infallible;

use axum::body::{Body, Bytes};
use axum::extract::{Multipart, Request};
use axum::routing::post;
use axum::{Json, Router};
use errwire::{Category, Failure};
use tokio::io::{AsyncWriteExt, copy_bidirectional};
use tokio::net::TcpStream;
use tokio::sync::mpsc;
use tokio_stream::StreamExt;
use tonic::transport::Server;
use tonic::transport::server::TcpIncoming;
use tonic_health::pb::health_server::HealthServer;
use tower::ServiceExt;
use tower::util::MapRequestLayer;

use crate::serving::{Reports, listen, serve};
use crate::twins::rpc::{Shop, channel_to};

async fn assert_cancelled(reports: &Reports, case: &str) {
    let error = reports.only().await;
    assert_eq!(error.category(), Category::Cancelled, "{case}: {error:?}");
    assert_eq!(reports.summary(), "info 499", "{case}");
}

#[tokio::test]
async fn a_caller_who_stops_in_the_middle_of_a_body_has_cancelled() {
    let upload = async |mut parts: Multipart| Ok::<_, Failure>(parts.next_field().await.map(drop)?);
    let routes = Router::new()
        .route("/json", post(async |Json(it): Json<u8>| Json(it)))
        .route("/upload", post(upload))
        .route("/echo", post(async |request: Request| request.into_body()));
    for (path, kind) in [
        ("/json", "application/json"),
        ("/upload", "multipart/form-data; boundary=b"),
        ("/echo", "text/plain"),
    ] {
        let reports = Reports::default();
        let layer = errwire::axum::BoundaryLayer::new(reports.boundary());
        let address = serve(routes.clone().layer(layer)).await;
        let mut socket = TcpStream::connect(address).await.unwrap();
        let half = format!(
            "POST {path} HTTP/1.1\r\nHost: a\r\nContent-Type: {kind}\r\nContent-Length: 100\r\n\r\n--b"
        );
        socket.write_all(half.as_bytes()).await.unwrap();
        socket.shutdown().await.unwrap();
        assert_cancelled(&reports, path).await;
    }
}

#[tokio::test]
async fn a_caller_whose_connection_ends_in_the_middle_of_a_call_has_cancelled() {
    let (reports, (arrived, mut arrivals)) = (Reports::default(), mpsc::unbounded_channel());
    let (address, listener) = listen().await;
    let server = Server::builder()
        .layer(errwire::tonic::BoundaryLayer::new(reports.boundary()))
        .layer(MapRequestLayer::new(move |request| {
            arrived.send(()).unwrap();
            request
        }))
        .add_service(HealthServer::new(Shop::<true>::default()));
    tokio::spawn(server.serve_with_incoming(TcpIncoming::from(listener)));

    let (relay, listener) = listen().await;
    let half = tokio_stream::once(Ok::<_, Infallible>(Bytes::from_static(&[0, 0])));
    let body = tonic::body::Body::new(Body::from_stream(half.chain(tokio_stream::pending())));
    let request = Request::post("/grpc.health.v1.Health/Check").body(body);
    tokio::spawn(channel_to(&relay).oneshot(request.unwrap()));
    {
        let (mut near, _) = listener.accept().await.unwrap();
        let mut far = TcpStream::connect(address).await.unwrap();
        tokio::select! {
            _ = copy_bidirectional(&mut near, &mut far) => panic!("the connection ended by itself"),
            _ = arrivals.recv() => {}
        }
    }
    assert_cancelled(&reports, "gRPC").await;
}
