//! The tests of the Rust runtime, through its public surface. The conformance suite has the protocol's.

#![cfg(test)]

mod axum;
mod boundary;
mod envelope;
mod errors;
mod foreign;
mod fuzz;
mod limits;
mod raising;
mod reqwest;
mod serde;
mod serving;
mod tonic;
mod twins;
