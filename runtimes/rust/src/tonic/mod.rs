//! The boundary for tonic's servers, and the errors of its clients.
//!
//! `?` turns an [`Error`](crate::Error), a [`Failure`](crate::Failure) or a generated type into a
//! `Status` with the public view. [`BoundaryLayer`] then answers for the audience, and reports.

mod carried;
mod client;
mod server;
mod trailers;

pub use client::{Client, from_status};
pub use server::{BoundaryLayer, BoundaryService};
