use std::collections::HashMap;
use std::time::UNIX_EPOCH;

use axum::http::HeaderMap;
use errwire::Error;
use errwire::reqwest::RequestBuilderExt;
use serde::Deserialize;
use serde_json::json;
use tonic::client::{Grpc, GrpcService};
use tonic::metadata::MetadataMap;
use tonic::transport::{Channel, Endpoint};
use tonic::{Status, body::Body};
use tonic_prost::ProstCodec;

use crate::errors::CATALOGS;
use crate::errors::billing::{AccountLockedError, PaymentDeclinedError};

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Call {
    pub via: String,
    pub id: String,
    target: String,
    request: String,
    method: Option<String>,
    headers: HashMap<String, String>,
}

impl Call {
    pub async fn send(&self) -> errwire::Result<()> {
        if self.via == "http" {
            let method = self.method.as_deref().unwrap_or("GET").parse().unwrap();
            let request = reqwest::Client::new().request(method, &self.target);
            request
                .headers(self.headers())
                .send_checked(CATALOGS)
                .await?;
            return Ok(());
        }
        let channel = errwire::tonic::Client::new(self.channel(), &self.target);
        let outcome = self.over(channel).await;
        outcome.map_err(|status| errwire::tonic::from_status(&status, CATALOGS))
    }

    pub fn channel(&self) -> Channel {
        let endpoint = Endpoint::from_shared(format!("http://{}", self.target));
        endpoint.unwrap().connect_lazy()
    }

    pub async fn over(
        &self,
        channel: impl GrpcService<Body, ResponseBody = Body>,
    ) -> Result<(), Status> {
        let mut request = tonic::Request::new(self.request.clone());
        *request.metadata_mut() = MetadataMap::from_headers(self.headers());
        let (mut grpc, path) = (Grpc::new(channel), "/interop.Peer/Fail".parse().unwrap());
        grpc.ready()
            .await
            .map_err(|error| Status::from_error(error.into()))?;
        grpc.unary::<_, String, _>(request, path, ProstCodec::default())
            .await?;
        Ok(())
    }

    fn headers(&self) -> HeaderMap {
        (&self.headers).try_into().unwrap()
    }
}

pub fn restored(error: &Error) -> String {
    let mut computed = Vec::new();
    if let Some(declined) = error.find::<PaymentDeclinedError>() {
        computed.extend([
            (declined.amount + 1).to_string(),
            declined
                .at
                .duration_since(UNIX_EPOCH)
                .unwrap()
                .as_millis()
                .to_string(),
            declined.tries.iter().sum::<i64>().to_string(),
            (!declined.r#final).to_string(),
        ]);
    }
    computed.extend(
        error
            .find::<AccountLockedError>()
            .map(|it| (it.account + 1).to_string()),
    );
    let name = if error.is::<PaymentDeclinedError>() {
        "PaymentDeclinedError"
    } else {
        "Error"
    };
    // serde_json would refuse a long chain of causes.
    format!(
        r#"{{"type":"{name}","computed":{},"description":{}}}"#,
        json!(computed),
        errwire::encode(error)
    )
}
