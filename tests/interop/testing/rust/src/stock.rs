//! A client that has tonic and tonic-types, and nothing of errwire.

use prost::Message;
use serde_json::{Map, Value, json};
use tonic_types::pb;

use crate::client::Call;

pub async fn call(call: &Call) -> Value {
    let Err(status) = call.over(call.channel()).await else {
        return Value::Null;
    };
    let details = pb::Status::decode(status.details()).unwrap().details;
    let details = details.iter().map(|any| {
        let name = any.type_url.rsplit('/').next().unwrap();
        (name.to_owned(), detail(name, &any.value))
    });
    let details: Map<_, _> = details.collect();
    json!({ "code": i32::from(status.code()), "message": status.message(), "details": details })
}

fn detail(name: &str, bytes: &[u8]) -> Value {
    match name {
        "google.rpc.ErrorInfo" => {
            let info = pb::ErrorInfo::decode(bytes).unwrap();
            json!({ "reason": info.reason, "domain": info.domain, "metadata": info.metadata })
        }
        "google.rpc.RequestInfo" => {
            json!({ "requestId": pb::RequestInfo::decode(bytes).unwrap().request_id })
        }
        "google.rpc.Help" => {
            let links = pb::Help::decode(bytes).unwrap().links.into_iter();
            let links = links.map(|it| json!({ "description": it.description, "url": it.url }));
            json!({ "links": links.collect::<Value>() })
        }
        _ => Value::Null,
    }
}
