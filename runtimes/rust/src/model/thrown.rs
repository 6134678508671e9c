use std::error::Error as StdError;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use crate::values::limits::MAX_LINKS;

/// An error as it was returned.
#[derive(Clone)]
pub(crate) enum Thrown {
    Standard(Arc<dyn StdError + Send + Sync>),
    /// Boxed as a standard error, it would hide the type of what it holds.
    #[cfg(feature = "anyhow")]
    Anyhow(Arc<anyhow::Error>),
}

impl Thrown {
    pub fn as_error(&self) -> &(dyn StdError + Send + Sync + 'static) {
        match self {
            Self::Standard(error) => &**error,
            #[cfg(feature = "anyhow")]
            Self::Anyhow(error) => &***error,
        }
    }

    pub fn chain(&self) -> impl Iterator<Item = &(dyn StdError + 'static)> {
        chain(self.as_error())
    }
}

/// An error and its sources, which may go round in a circle, or panic.
pub(crate) fn chain<'a>(
    error: &'a (dyn StdError + 'static),
) -> impl Iterator<Item = &'a (dyn StdError + 'static)> {
    let source =
        |&it: &&'a (dyn StdError + 'static)| catch_unwind(AssertUnwindSafe(|| it.source())).ok()?;
    std::iter::successors(Some(error), source).take(MAX_LINKS)
}
