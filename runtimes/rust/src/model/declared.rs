//! What a generated type is to the runtime.

use std::any::Any;
use std::error::Error as StdError;
use std::sync::Arc;

use super::definition::Definition;
use super::members::Members;
use super::message::render;
use super::sensitive::mask_details;
use crate::values::Text;
use crate::values::value::Map;

/// A generated error, or the enum of a domain or a set. Only generated code implements this.
pub trait Declared: StdError + Clone + Send + Sync + 'static {
    #[doc(hidden)]
    const DEFINITIONS: &'static [&'static Definition];

    #[doc(hidden)]
    fn to_wire(&self) -> Map;

    /// Its place in `DEFINITIONS`.
    #[doc(hidden)]
    fn place(&self) -> usize;

    #[doc(hidden)]
    fn from_wire(place: usize, details: &Map, rest: &Rest) -> Option<Self>;

    #[doc(hidden)]
    fn rest(&self) -> &Rest;
}

/// What a generated struct holds beside its fields: the paths that its sender marked as sensitive.
///
/// The sender's catalog may be newer, and know of more than this program's does.
#[doc(hidden)]
#[derive(Clone, Default)]
pub struct Rest(pub(crate) Option<Arc<[Text]>>);

impl Rest {
    pub const NONE: Self = Self(None);

    pub(crate) fn paths(&self) -> &[Text] {
        self.0.as_deref().unwrap_or_default()
    }
}

/// Two errors with equal details are equal, wherever they came from.
impl PartialEq for Rest {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A value of any generated type.
pub trait Raised: Any + Send + Sync {
    #[doc(hidden)]
    fn entry(&self) -> &'static Definition;
    #[doc(hidden)]
    fn wire_details(&self) -> (Map, &Rest);
}

impl<T: Declared> Raised for T {
    fn entry(&self) -> &'static Definition {
        T::DEFINITIONS[self.place()]
    }

    fn wire_details(&self) -> (Map, &Rest) {
        (self.to_wire(), self.rest())
    }
}

impl dyn Raised {
    /// Fills in the members, and says whether a detail was cut.
    pub(crate) fn write_members(&self, members: &mut Members) -> bool {
        let (definition, (mut details, rest)) = (self.entry(), self.wire_details());
        let cut = details.settle();
        members.details = details;
        (members.status, members.retryable) = (definition.status, definition.retryable);
        members.type_name = definition.name.into();
        members.sensitive = definition
            .sensitive
            .iter()
            .map(|&path| path.into())
            .collect();
        let further = rest
            .paths()
            .iter()
            .filter(|path| !definition.sensitive.contains(&&***path));
        members.sensitive.extend(further.cloned());
        // No template names what this catalog takes for sensitive, but one may name what the sender's does.
        let whole = (!rest.paths().is_empty()).then(|| members.details.clone());
        mask_details(
            &mut members.details,
            rest.paths().iter().map(|path| &**path),
        );
        members.complete(definition);
        if let Some(details) = whole {
            members.details = details;
        }
        cut
    }
}

impl Members {
    /// Gives the error the entry's identity, and what else it lacks. The details are typed already.
    pub fn complete(&mut self, definition: &'static Definition) {
        self.category = definition.category.name().into();
        self.domain = definition.domain.name.into();
        self.code = definition.code.into();
        self.retry_after_ms = self.retry_after_ms.or(definition.retry_after_ms);
        if self.message.is_empty() {
            self.message = definition.message_for(&self.details);
        }
        if self.hint.is_empty() {
            self.hint = render(definition.hint, &self.details);
        }
        for (member, stated) in [
            (&mut self.help_url, definition.help_url),
            (&mut self.severity, definition.severity),
            (&mut self.visibility, definition.visibility),
        ] {
            if member.is_empty() {
                *member = stated.into();
            }
        }
    }
}
