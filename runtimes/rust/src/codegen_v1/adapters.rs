//! A generated type can be a handler's error where a framework's feature is on. Only its own crate may say so.

#[cfg(feature = "axum")]
pub use axum::response::{IntoResponse, Response};
#[cfg(feature = "tonic")]
pub use tonic::Status;

#[cfg(feature = "axum")]
#[doc(hidden)]
#[macro_export]
macro_rules! for_axum_v1 {
    ($type:ident) => {
        impl $crate::codegen_v1::adapters::IntoResponse for $type {
            fn into_response(self) -> $crate::codegen_v1::adapters::Response {
                $crate::codegen_v1::adapters::IntoResponse::into_response(
                    $crate::codegen_v1::unplaced(self),
                )
            }
        }
    };
}

#[cfg(not(feature = "axum"))]
#[doc(hidden)]
#[macro_export]
macro_rules! for_axum_v1 {
    ($type:ident) => {};
}

#[cfg(feature = "tonic")]
#[doc(hidden)]
#[macro_export]
macro_rules! for_tonic_v1 {
    ($type:ident) => {
        impl ::core::convert::From<$type> for $crate::codegen_v1::adapters::Status {
            #[track_caller]
            fn from(declared: $type) -> Self {
                Self::from($crate::Error::from(declared))
            }
        }
    };
}

#[cfg(not(feature = "tonic"))]
#[doc(hidden)]
#[macro_export]
macro_rules! for_tonic_v1 {
    ($type:ident) => {};
}
