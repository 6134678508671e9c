//! Servers on loopback, and what their boundaries report.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use errwire::Error;
use errwire::boundary::Boundary;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpListener;

/// Is planted in every text that the public must not read.
pub const PRIVATE: &str = "PRIVATE";

/// Each report's severity and status, with its error.
#[derive(Clone, Default)]
pub struct Reports(Arc<Mutex<Vec<(String, Error)>>>);

impl Reports {
    pub fn boundary(&self) -> Boundary {
        let all = self.0.clone();
        Boundary::new().on_error(move |report| {
            let summary = format!("{} {}", report.severity, report.status);
            all.lock().unwrap().push((summary, report.error.clone()));
        })
    }

    pub fn summary(&self) -> String {
        let all = self.0.lock().unwrap();
        all.iter().map(|it| &*it.0).collect::<Vec<_>>().join(", ")
    }

    /// Waits for a report, and holds it to be the only one.
    pub async fn only(&self) -> Error {
        for _ in 0..3000 {
            if let [(_, error), others @ ..] = &self.0.lock().unwrap()[..] {
                assert_eq!(others.len(), 0, "more than one report");
                return error.clone();
            }
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
        panic!("no report");
    }
}

pub async fn listen() -> (String, TcpListener) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    (listener.local_addr().unwrap().to_string(), listener)
}

pub async fn serve(app: axum::Router) -> String {
    let (address, listener) = listen().await;
    tokio::spawn(axum::serve(listener, app).into_future());
    address
}

/// A server that answers each request with these bytes, and closes the connection.
pub async fn serve_bytes(answer: &'static str) -> String {
    let (address, listener) = listen().await;
    tokio::spawn(async move {
        while let Ok((mut socket, _)) = listener.accept().await {
            if socket.read(&mut [0; 4096]).await.is_ok() {
                socket.write_all(answer.as_bytes()).await.unwrap();
            }
        }
    });
    address
}

/// An address that refuses connections for as long as the socket is kept.
pub fn refusing() -> (String, tokio::net::TcpSocket) {
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    (socket.local_addr().unwrap().to_string(), socket)
}

pub async fn json_of(response: reqwest::Response) -> serde_json::Value {
    serde_json::from_slice(&response.bytes().await.unwrap()).unwrap()
}
