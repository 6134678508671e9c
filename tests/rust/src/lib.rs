//! The tests of the Rust runtime, through its public surface. The conformance suite has the protocol's.

#![cfg(test)]

mod axum;
mod axum_layers;
mod axum_rejections;
mod boundary;
mod envelope;
mod errors;
mod foreign;
mod fuzz;
mod hang_up;
mod limits;
mod raising;
mod reqwest;
mod serde;
mod serving;
mod tonic;
mod tonic_statuses;
mod twins;
