//! What the layers for Axum and tonic share.

pub(crate) mod hang_up;
pub(crate) mod pending;
pub(crate) mod served;
pub(crate) mod tapped;
