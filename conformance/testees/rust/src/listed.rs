//! The generated types, by domain and code.

use std::collections::HashMap;

use errwire::standard::*;
use errwire::{Catalog, Declared, Error, Map};

use crate::{Json, Native, items, record, required, text};

/// What the testee can do with one generated error.
pub struct Listed {
    identity: (&'static str, &'static str),
    pub(crate) raise: fn(&Json) -> Error,
    pub(crate) get: fn(&Error) -> Option<Box<dyn Native>>,
    pub(crate) context: fn(&Json) -> Map,
}

impl Listed {
    /// The entry for a generated type.
    pub const fn of<T: Declared + Native>(domain: &'static str, code: &'static str) -> Self {
        Self {
            identity: (domain, code),
            raise: |details| T::from_json(details).into(),
            get: |error| Some(Box::new(error.get::<T>()?)),
            context: no_context,
        }
    }

    /// Names the type of its context.
    pub const fn with_context<T: Native + Into<Map>>(self) -> Self {
        Self {
            context: |context| T::from_json(context).into(),
            ..self
        }
    }
}

fn no_context(_: &Json) -> Map {
    panic!("the error declares no context")
}

macro_rules! standard {
    ($($code:literal $type:ident($($field:ident)?),)*) => {
        $(impl Native for $type {
            fn from_json(_json: &Json) -> Self {
                Self::new($(required::<String>(_json, stringify!($field)))?)
            }

            fn to_json(&self, _: bool) -> Json {
                record(&[$((stringify!($field), &self.$field, false))?])
            }
        })*

        static STANDARD: &[Listed] = &[$(Listed::of::<$type>("errwire", $code),)*];
    };
}

standard! {
    "VALIDATION_FAILED" ValidationFailedError(),
    "UNPROCESSABLE_ENTITY" UnprocessableEntityError(),
    "METHOD_NOT_ALLOWED" MethodNotAllowedError(),
    "GONE" GoneError(),
    "PAYLOAD_TOO_LARGE" PayloadTooLargeError(),
    "REQUEST_TIMEOUT" RequestTimeoutError(),
    "RATE_LIMITED" RateLimitedError(),
    "QUOTA_EXCEEDED" QuotaExceededError(),
    "DOWNSTREAM_ERROR" DownstreamError(),
    "DOWNSTREAM_TIMEOUT" DownstreamTimeoutError(),
    "UNREADABLE_ERROR" UnreadableError(reason),
}

pub(crate) struct Listing {
    catalogs: &'static [&'static Catalog],
    entries: HashMap<String, &'static Listed>,
}

impl Listing {
    pub fn new(catalogs: &'static [&'static Catalog], listed: &'static [Listed]) -> Self {
        let entries = listed
            .iter()
            .chain(STANDARD)
            .map(|it| (format!("{}/{}", it.identity.0, it.identity.1), it));
        Self {
            catalogs,
            entries: entries.collect(),
        }
    }

    pub fn entry(&self, domain: &str, code: &str) -> Option<&'static Listed> {
        self.entries.get(&format!("{domain}/{code}")).copied()
    }

    pub fn entry_of(&self, error: &Error) -> Option<&'static Listed> {
        self.entry(error.domain()?, error.code())
    }

    /// The catalogs that an input names.
    pub fn catalogs(&self, input: &Json) -> Vec<&'static Catalog> {
        let named = |name| {
            self.catalogs
                .iter()
                .find(|it| it.domain() == name)
                .expect("a generated domain")
        };
        items(&input["catalogs"])
            .iter()
            .map(text)
            .map(named)
            .copied()
            .collect()
    }
}
