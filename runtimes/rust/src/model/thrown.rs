use std::error::Error as StdError;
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

/// An error and its sources, which may go round in a circle.
pub(crate) fn chain<'a>(
    error: &'a (dyn StdError + 'static),
) -> impl Iterator<Item = &'a (dyn StdError + 'static)> {
    std::iter::successors(Some(error), |&it| it.source()).take(MAX_LINKS)
}
