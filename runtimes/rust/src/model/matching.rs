//! Raising a generated type, and getting it back.

use std::any::Any;
use std::collections::HashSet;
use std::error::Error as StdError;
use std::panic::Location;
use std::sync::{Arc, OnceLock};

use super::declared::{Declared, Raised, Rest};
use super::definition::Definition;
use super::details::typed;
use super::error::{Error, Inner};
use crate::values::value::Map;

impl<T: Declared> From<T> for Error {
    #[track_caller]
    fn from(declared: T) -> Self {
        Self::raise(Arc::new(declared), Some(Location::caller()))
    }
}

impl Error {
    #[cold]
    pub(crate) fn raise(
        raised: Arc<dyn Raised>,
        location: Option<&'static Location<'static>>,
    ) -> Self {
        Self(Arc::new(Inner {
            location,
            raised: Some(raised),
            state: OnceLock::new(),
        }))
    }

    /// This error as a generated type, or as the enum of a domain or a set. Causes do not count.
    pub fn get<T: Declared>(&self) -> Option<T> {
        let raised = self.0.raised.as_deref().map(|it| it as &dyn Any);
        if let Some(same) = raised.and_then(|it| it.downcast_ref::<T>()) {
            return Some(same.clone());
        }
        self.definition()?;
        self.retype()
    }

    /// Whether [`Error::get`] gives that type.
    pub fn is<T: Declared>(&self) -> bool {
        self.get::<T>().is_some()
    }

    /// The first error of a generated type or enum in the tree of causes, depth first.
    ///
    /// It goes by domain and code, so it also finds one that was restored without its catalog.
    pub fn find<T: Declared>(&self) -> Option<T> {
        self.tree()
            .find_map(|error| error.get().or_else(|| error.retype()))
    }

    /// The first foreign error of that type in the tree of causes, such as an `io::Error`.
    pub fn find_foreign<E: StdError + 'static>(&self) -> Option<&E> {
        let originals = self
            .tree()
            .filter_map(|error| error.state().original.as_ref());
        originals
            .flat_map(|original| original.chain())
            .find_map(|link| link.downcast_ref())
    }

    fn retype<T: Declared>(&self) -> Option<T> {
        let (place, details) = self.details_as(T::DEFINITIONS)?;
        let mark = &self.members().sensitive;
        T::from_wire(
            place,
            &details,
            &Rest((!mark.is_empty()).then(|| mark[..].into())),
        )
    }

    fn details_as(&self, known: &[&Definition]) -> Option<(usize, std::borrow::Cow<'_, Map>)> {
        let (domain, code) = (self.domain()?, self.code());
        let place = known
            .iter()
            .position(|it| it.has_code(code) && it.domain.name == domain)?;
        Some((place, typed(self.details(), known[place].fields, false)?))
    }

    /// Each error once, since causes may be shared at every level.
    pub(crate) fn tree(&self) -> impl Iterator<Item = &Error> {
        let (mut pending, mut seen) = (vec![self], HashSet::new());
        std::iter::from_fn(move || {
            let error =
                std::iter::from_fn(|| pending.pop()).find(|it| seen.insert(Arc::as_ptr(&it.0)))?;
            pending.extend(error.causes().iter().rev());
            Some(error)
        })
    }
}
