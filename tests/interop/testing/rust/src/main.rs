//! The peer in Rust. ../../peer.ts says what a peer does.

mod client;
mod errors;
mod plan;
mod stock;

use std::collections::HashMap;
use std::convert::Infallible;

use axum::extract::Query;
use axum::http::StatusCode;
use axum::routing::any;
use errwire::boundary::Boundary;
use errwire::{Audience, Failure, correlation};
use serde_json::json;
use tokio::net::TcpListener;
use tokio_stream::wrappers::TcpListenerStream;
use tonic::transport::Server;
use tonic_prost::ProstCodec;
use tower::service_fn;

use crate::client::Call;
use crate::plan::carry_out;

fn boundary(audience: Audience) -> Boundary {
    Boundary::new().audience(audience).forward(["partner"])
}

async fn listen() -> (String, TcpListener) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    (listener.local_addr().unwrap().to_string(), listener)
}

async fn serve_http(audience: Audience) -> String {
    async fn fail(Query(query): Query<HashMap<String, String>>) -> Result<StatusCode, Failure> {
        carry_out(&query["plan"]).await?;
        Ok(StatusCode::NO_CONTENT)
    }
    let layer = errwire::axum::BoundaryLayer::new(boundary(audience));
    let app = axum::Router::new().route("/fail", any(fail)).layer(layer);
    let (address, listener) = listen().await;
    tokio::spawn(axum::serve(listener, app).into_future());
    address
}

async fn serve_grpc(audience: Audience) -> String {
    async fn fail(request: tonic::Request<String>) -> tonic::Result<tonic::Response<String>> {
        carry_out(request.get_ref()).await?;
        Ok(String::new().into())
    }
    let service = service_fn(|request: axum::http::Request<tonic::body::Body>| async {
        let mut grpc = tonic::server::Grpc::new(ProstCodec::default());
        Ok::<_, Infallible>(grpc.unary(service_fn(fail), request).await)
    });
    let (address, listener) = listen().await;
    let server = Server::builder().layer(errwire::tonic::BoundaryLayer::new(boundary(audience)));
    tokio::spawn(server.serve_with_incoming(service, TcpListenerStream::new(listener)));
    address
}

#[tokio::main]
async fn main() {
    use Audience::{Internal, Public};
    let http =
        json!({ "public": serve_http(Public).await, "internal": serve_http(Internal).await });
    let grpc =
        json!({ "public": serve_grpc(Public).await, "internal": serve_grpc(Internal).await });
    println!("{}", json!({ "http": http, "grpc": grpc }));

    for line in std::io::stdin().lines() {
        let call: Call = serde_json::from_str(&line.unwrap()).unwrap();
        let reply = if call.via == "stock" {
            stock::call(&call).await.to_string()
        } else {
            let outcome = correlation::scope(&call.id, call.send()).await;
            outcome.map_or_else(|error| client::restored(&error), |()| "null".to_owned())
        };
        println!("{reply}");
    }
}
