use std::any::{Any, type_name};
use std::error::Error as StdError;
use std::fmt;
use std::panic::Location;
use std::sync::Arc;

use super::foreign::answer_of;
use crate::model::category::Category;
use crate::model::error::{Error, State, frame};
use crate::model::thrown::{Thrown, chain};

type Boxed = Box<dyn StdError + Send + Sync>;

/// What a handler fails with: `?` turns any error into this, and records where.
///
/// It is a second type, since one that implements `std::error::Error` cannot take every other.
#[derive(Clone)]
pub struct Failure(Arc<Parts>);

struct Parts {
    error: Error,
    /// What was returned, where that is not the error itself.
    thrown: Option<Thrown>,
}

/// The value as a `T`, where it is one.
fn cast<T: 'static, E: 'static>(value: &mut Option<E>) -> Option<T> {
    (value as &mut dyn Any).downcast_mut::<Option<T>>()?.take()
}

impl<E: Into<Box<dyn StdError + Send + Sync>> + 'static> From<E> for Failure {
    #[track_caller]
    fn from(error: E) -> Self {
        let (mut error, location) = (Some(error), Location::caller());
        if let Some(own) = cast::<Error, E>(&mut error) {
            return Self(Arc::new(Parts {
                error: own,
                thrown: None,
            }));
        }
        #[cfg(feature = "anyhow")]
        if let Some(any) = cast::<anyhow::Error, E>(&mut error) {
            return Self::of(Thrown::Anyhow(Arc::new(any)), None, location);
        }
        let boxed: Boxed = error.map_or_else(|| "".into(), Into::into);
        // The path of `io::Error` leads through private modules, which move between releases.
        let is_named = |name: &&str| !name.contains("dyn ") && !boxed.is::<std::io::Error>();
        let name = Some(type_name::<E>()).filter(is_named);
        Self::of(Thrown::Standard(boxed.into()), name, location)
    }
}

impl Failure {
    /// For a future, which is polled far from its caller.
    #[cfg(feature = "reqwest")]
    pub(crate) fn at<E: StdError + Send + Sync + 'static>(
        error: E,
        location: &'static Location<'static>,
    ) -> Self {
        Self::of(
            Thrown::Standard(Arc::new(error)),
            Some(type_name::<E>()),
            location,
        )
    }

    #[cold]
    fn of(
        thrown: Thrown,
        name: Option<&'static str>,
        location: &'static Location<'static>,
    ) -> Self {
        let (mut error, is_classified) = answer_of(thrown.as_error());
        let is_unplaced = error.stack_trace().is_none()
            && (!error.is_remote() || error.context().get("call").is_some());
        if is_classified || is_unplaced {
            error = error.amend(|state| {
                state.members.stack_trace = frame(location).into();
                if is_classified {
                    state.original = Some(thrown.clone());
                    if let Some(name) = name {
                        state.members.type_name = name.into();
                    }
                }
            });
            if !error.is_remote() {
                Arc::make_mut(&mut error.0).location = Some(location);
            }
        }
        Self(Arc::new(Parts {
            error,
            thrown: Some(thrown),
        }))
    }

    /// States what `catch_unwind` caught as an Internal error.
    pub fn from_panic(payload: Box<dyn Any + Send>) -> Self {
        let text = payload.downcast_ref::<&str>().copied();
        let text = text.or_else(|| payload.downcast_ref::<String>().map(String::as_str));
        let mut state = State::foreign(format!(
            "panic: {}",
            text.unwrap_or("a value that is no text")
        ));
        state.reclassify(Category::Internal);
        state.members.type_name = "panic".into();
        Error::from_state(state, None).into()
    }

    /// The error that this answers as.
    pub fn error(&self) -> &Error {
        &self.0.error
    }

    /// The error that this answers as.
    pub fn into_error(self) -> Error {
        self.0.error.clone()
    }

    /// The error as it was returned, for an error tracker or to downcast.
    pub fn thrown(&self) -> &(dyn StdError + Send + Sync + 'static) {
        let thrown = self
            .0
            .thrown
            .as_ref()
            .or(self.error().state().original.as_ref());
        thrown.map_or(self.error(), Thrown::as_error)
    }

    /// The first error of that type among what was returned and its sources.
    pub fn downcast_ref<E: StdError + 'static>(&self) -> Option<&E> {
        chain(self.thrown()).find_map(|link| link.downcast_ref())
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.error(), f)
    }
}

impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.error(), f)
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        failure.into_error()
    }
}

impl From<std::io::Error> for Error {
    #[track_caller]
    fn from(error: std::io::Error) -> Self {
        Self::from_any(error)
    }
}

#[cfg(feature = "anyhow")]
impl From<anyhow::Error> for Error {
    #[track_caller]
    fn from(error: anyhow::Error) -> Self {
        Self::from_any(error)
    }
}
