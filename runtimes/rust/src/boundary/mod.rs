//! How a failure is answered and reported, on any transport or none.
//!
//! The layers for Axum and tonic stand on this. Use it for queues, GraphQL, WebSockets and other
//! frameworks.

mod accept;
mod answer;
pub(crate) mod headers;
mod identify;
mod options;
mod report;
mod reporting;
mod request;
#[cfg(feature = "binary")]
mod rpc_status;
mod status_error;

pub use answer::Answer;
pub use options::Boundary;
pub use report::Report;
pub use request::Request;
#[cfg(feature = "binary")]
pub use rpc_status::RpcStatus;
pub use status_error::StatusError;
