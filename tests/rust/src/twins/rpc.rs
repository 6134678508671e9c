//! The health service stands for any: it has a unary and a streaming method, and its request names a way to fail.

use std::pin::Pin;

use errwire::Failure;
use errwire::tonic::BoundaryLayer;
use tokio_stream::wrappers::ReceiverStream;
use tokio_stream::{Stream, StreamExt};
use tonic::codegen::http::HeaderMap;
use tonic::transport::server::TcpIncoming;
use tonic::transport::{Channel, Server};
use tonic::{Code, Request, Response, Result, Status};
use tonic_health::pb::health_client::HealthClient;
use tonic_health::pb::health_server::{Health, HealthServer};
use tonic_health::pb::{HealthCheckRequest as Ask, HealthCheckResponse as Reply};

use super::{Notes, assert_alike};
use crate::serving::{PRIVATE, Reports, listen};

#[derive(Clone, Default)]
pub struct Shop<const WITH_ERRWIRE: bool>(Notes);

pub fn channel_to(address: &str) -> Channel {
    Channel::from_shared(format!("http://{address}"))
        .unwrap()
        .connect_lazy()
}

impl<const WITH_ERRWIRE: bool> Shop<WITH_ERRWIRE> {
    async fn carry_out(&self, way: &str) -> Result<Reply> {
        let stating = |mut status: Status, name, value: &str| {
            status.metadata_mut().insert(name, value.parse().unwrap());
            Err(status)
        };
        if let Some(address) = way.strip_prefix("ask ") {
            let mut client = HealthClient::new(channel_to(address));
            client
                .check(Ask {
                    service: "own".into(),
                })
                .await?;
        }
        match (way, self.0.order(way).await) {
            ("own", _) => stating(Status::permission_denied(PRIVATE), "x-reason", "frozen"),
            ("pushback", _) => {
                stating(Status::unavailable(PRIVATE), "grpc-retry-pushback-ms", "-1")
            }
            (_, Ok(())) => Ok(Reply::default()),
            (_, Err(error)) if WITH_ERRWIRE => Err(Failure::from(error))?,
            (_, Err(error)) => Err(Status::unknown(error.to_string())),
        }
    }

    pub async fn serve(self, boundary: Option<BoundaryLayer>) -> String {
        let guard = |request: Request<()>| match request.metadata().get("x-anonymous") {
            Some(_) => Err(Status::unauthenticated(PRIVATE)),
            None => Ok(request),
        };
        let (address, listener) = listen().await;
        let (service, incoming) = (
            HealthServer::with_interceptor(self, guard),
            TcpIncoming::from(listener),
        );
        match boundary {
            Some(layer) => tokio::spawn(
                Server::builder()
                    .layer(layer)
                    .add_service(service)
                    .serve_with_incoming(incoming),
            ),
            None => tokio::spawn(
                Server::builder()
                    .add_service(service)
                    .serve_with_incoming(incoming),
            ),
        };
        address
    }
}

#[tonic::async_trait]
impl<const WITH_ERRWIRE: bool> Health for Shop<WITH_ERRWIRE> {
    type WatchStream = Pin<Box<dyn Stream<Item = Result<Reply>> + Send>>;

    async fn check(&self, ask: Request<Ask>) -> Result<Response<Reply>> {
        Ok(self.carry_out(&ask.get_ref().service).await?.into())
    }

    async fn watch(&self, ask: Request<Ask>) -> Result<Response<Self::WatchStream>> {
        let (shop, way) = (self.clone(), ask.into_inner().service);
        let first = tokio_stream::once(Ok(Reply::default()));
        if way == "crash" {
            let last = tokio_stream::once((shop, way)).then(async |(shop, way)| {
                tokio::time::sleep(std::time::Duration::from_millis(1)).await;
                shop.carry_out(&way).await
            });
            return Ok(Response::new(Box::pin(first.chain(last))));
        }
        // As most services do, it makes the stream's items in a task of their own.
        let (sender, receiver) = tokio::sync::mpsc::channel(1);
        tokio::spawn(async move { sender.send(shop.carry_out(&way).await).await.unwrap() });
        Ok(Response::new(Box::pin(
            first.chain(ReceiverStream::new(receiver)),
        )))
    }
}

struct Outcome {
    status: Status,
    messages: usize,
    metadata: HeaderMap,
}

/// Calls with a stock client.
async fn call(address: &str, way: &str, streams: bool) -> Outcome {
    let mut client = HealthClient::new(channel_to(address));
    let mut request = Request::new(Ask {
        service: way.into(),
    });
    if way == "anonymous" {
        request.metadata_mut().insert("x-anonymous", 1.into());
    }
    let (mut messages, mut metadata) = (0, HeaderMap::new());
    let ended = async {
        if !streams {
            metadata = client.check(request).await?.into_parts().0.into_headers();
            return Ok(());
        }
        let (head, mut stream, _) = client.watch(request).await?.into_parts();
        metadata = head.into_headers();
        while stream.message().await?.is_some() {
            messages += 1;
        }
        Ok(())
    };
    let status = ended.await.err().unwrap_or_else(|| Status::ok(""));
    metadata.extend(status.metadata().clone().into_headers());
    Outcome {
        status,
        messages,
        metadata,
    }
}

#[tokio::test]
async fn a_call_changes_only_as_the_manual_allows() {
    let cases = [
        ("none", Code::Ok, Code::Ok, ""),
        ("foreign", Code::Unknown, Code::Unknown, "error 500"),
        ("declared", Code::Unknown, Code::NotFound, "info 404"),
        (
            "timeout",
            Code::Unknown,
            Code::DeadlineExceeded,
            "error 504",
        ),
        (
            "own",
            Code::PermissionDenied,
            Code::PermissionDenied,
            "info 403",
        ),
        (
            "pushback",
            Code::Unavailable,
            Code::Unavailable,
            "error 503",
        ),
        (
            "anonymous",
            Code::Unauthenticated,
            Code::Unauthenticated,
            "info 401",
        ),
    ];
    for ((way, stock_code, code, report), streams) in
        cases.into_iter().flat_map(|it| [(it, false), (it, true)])
    {
        let case = format!("{way}, streaming: {streams}");
        let (plain, shop, reports) = (
            Shop::<false>::default(),
            Shop::<true>::default(),
            Reports::default(),
        );
        let stock = call(&plain.clone().serve(None).await, way, streams).await;
        let address = shop
            .clone()
            .serve(Some(BoundaryLayer::new(reports.boundary())))
            .await;
        let ours = call(&address, way, streams).await;
        assert_eq!(
            [stock.status.code(), ours.status.code()],
            [stock_code, code],
            "{case}"
        );
        assert_eq!(
            (ours.messages, shop.0.all()),
            (stock.messages, plain.0.all()),
            "{case}"
        );
        assert_eq!(reports.summary(), report, "{case}");
        assert!(ours.metadata.contains_key("x-request-id"), "{case}");
        assert_alike(
            "rpc",
            &stock.metadata,
            &ours.metadata,
            code != Code::Ok,
            &case,
        );
        let sent = format!(
            "{} {}",
            ours.status.message(),
            String::from_utf8_lossy(ours.status.details())
        );
        assert!(!sent.contains(PRIVATE), "{case}: {sent}");
    }
}

#[tokio::test]
async fn a_panic_rolls_back_and_is_answered_where_tonic_resets_the_stream() {
    for streams in [false, true] {
        let (plain, shop, reports) = (
            Shop::<false>::default(),
            Shop::<true>::default(),
            Reports::default(),
        );
        let stock = call(&plain.clone().serve(None).await, "crash", streams).await;
        let address = shop
            .clone()
            .serve(Some(BoundaryLayer::new(reports.boundary())))
            .await;
        let ours = call(&address, "crash", streams).await;
        assert!(stock.status.details().is_empty() && !ours.status.details().is_empty());
        assert_eq!(
            (ours.status.code(), ours.messages),
            (Code::Internal, usize::from(streams))
        );
        assert_eq!(
            [plain.0.all(), shop.0.all(), reports.summary()],
            ["rollback", "rollback", "error 500"]
        );
    }
}
