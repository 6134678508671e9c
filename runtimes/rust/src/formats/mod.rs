//! Other systems' errors, read by the rules of schema/readers, and the formats that a boundary writes.

mod body;
mod challenge;
pub(crate) mod duration;
pub(crate) mod error_code;
pub(crate) mod head;
pub(crate) mod kinds;
mod names;
mod pattern;
pub(crate) mod percent;
mod problem;
pub(crate) mod protobuf;
pub(crate) mod response;
pub(crate) mod response_headers;
pub(crate) mod retry_after;
pub(crate) mod rpc_details;
pub(crate) mod rpc_messages;
pub(crate) mod rules;
pub(crate) mod violations;
pub(crate) mod write;
