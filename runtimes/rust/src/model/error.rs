use std::error::Error as StdError;
use std::panic::{Location, RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use super::category::Category;
use super::declared::Raised;
use super::definition::Definition;
use super::members::{Members, Severity, Violation};
use super::thrown::Thrown;
use crate::values::Text;
use crate::values::value::Map;

/// Any error that crosses the wire: a declared one, one of a category, a restored or a foreign one.
///
/// It is one word, and a clone shares it. `{}` prints its message, `{:#}` also its operations and
/// its chain of causes, and `{:?}` the whole tree, with sensitive details masked.
#[derive(Clone)]
pub struct Error(pub(crate) Arc<Inner>);

/// A declared error that is raised and then matched needs no message, so its state is made late.
#[derive(Clone)]
pub(crate) struct Inner {
    pub location: Option<&'static Location<'static>>,
    pub raised: Option<Arc<dyn Raised>>,
    pub state: OnceLock<Box<State>>,
}

#[derive(Clone, Default)]
pub(crate) struct State {
    pub members: Members,
    pub causes: Vec<Error>,
    /// The catalog's entry that the error was raised or restored as.
    pub definition: Option<&'static Definition>,
    /// The category that stands in for one of a later version.
    pub restored_as: Option<Category>,
    pub origin: Origin,
    /// The foreign error that this one states.
    pub original: Option<Thrown>,
    /// For a group without text: what takes its place where it is a cause.
    pub stand_ins: Vec<Error>,
    /// Whether something was left out when the error was made.
    pub cut: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Origin {
    #[default]
    Raised,
    Remote,
    Foreign,
    /// A foreign error that `wrap` has made a coded one.
    Wrapped,
}

impl State {
    pub fn of(category: Category, message: Text) -> Box<Self> {
        let mut state = Box::<Self>::default();
        state.members.put_in(category);
        state.members.message = if message.is_empty() {
            category.row().message.into()
        } else {
            message
        };
        state
    }

    /// A group without text gives way to its members.
    pub fn add_cause(&mut self, cause: Error) {
        match cause.0.state.get().map(|state| &state.stand_ins) {
            Some(members) if !members.is_empty() => self.causes.extend_from_slice(members),
            _ => self.causes.push(cause),
        }
    }

    pub fn foreign(text: String) -> Box<Self> {
        let mut state = Self::of(Category::Unknown, text.into());
        state.origin = Origin::Foreign;
        state.members.visibility = "internal".into();
        state
    }

    /// Puts a foreign error into another category. Its own text stays.
    pub fn reclassify(&mut self, category: Category) {
        let members = &mut self.members;
        if members.message
            == Category::closest(&members.category, members.status)
                .row()
                .message
        {
            members.message = category.row().message.into();
        }
        members.put_in(category);
    }
}

// Nothing in an error changes behind a shared reference, but for the state that is made once.
impl UnwindSafe for Error {}
impl RefUnwindSafe for Error {}

fn stated(text: &Text) -> Option<&str> {
    Some(&**text).filter(|text| !text.is_empty())
}

impl Error {
    /// The kind of failure. For a category of a later version, it is the one for the status.
    pub fn category(&self) -> Category {
        let by_name = Category::from_name(self.category_name());
        by_name
            .or(self.state().restored_as)
            .unwrap_or(Category::Unknown)
    }

    /// The category as it was sent, which a later version may have added.
    pub fn category_name(&self) -> &str {
        &self.members().category
    }

    /// The HTTP status, 400 to 599.
    pub fn status(&self) -> u16 {
        self.members().status
    }

    /// Names the error within its domain. A declared error gives its own, whatever alias was sent.
    pub fn code(&self) -> &str {
        self.definition()
            .map_or_else(|| &*self.members().code, |it| it.code)
    }

    /// The catalog's domain.
    pub fn domain(&self) -> Option<&str> {
        self.definition()
            .map(|it| it.domain.name)
            .or_else(|| stated(&self.members().domain))
    }

    /// For people, in the default language. It is never empty.
    pub fn message(&self) -> &str {
        &self.members().message
    }

    /// Whether the same request may succeed later.
    pub fn is_retryable(&self) -> bool {
        self.members().retryable
    }

    /// How long to wait before another try.
    pub fn retry_after(&self) -> Option<Duration> {
        self.members().retry_after_ms.map(Duration::from_millis)
    }

    /// The details as they are on the wire, sensitive ones too. [`Error::get`] gives them typed.
    pub fn details(&self) -> &Map {
        &self.members().details
    }

    /// Ties the error to a request and its logs.
    pub fn correlation_id(&self) -> Option<&str> {
        stated(&self.members().correlation_id)
    }

    /// What is wrong with the request, field by field.
    pub fn violations(&self) -> &[Violation] {
        &self.members().violations
    }

    /// What the caller can do.
    pub fn hint(&self) -> Option<&str> {
        stated(&self.members().hint)
    }

    /// Where the error is documented.
    pub fn help_url(&self) -> Option<&str> {
        stated(&self.members().help_url)
    }

    /// Whether a limit cut something before the error was restored.
    pub fn is_truncated(&self) -> bool {
        self.members().truncated
    }

    /// The name of its type where it was raised.
    pub fn type_name(&self) -> Option<&str> {
        stated(&self.members().type_name)
    }

    /// What led to this error: one for a chain, several for a tree.
    pub fn causes(&self) -> &[Error] {
        &self.state().causes
    }

    /// What the code was doing, outermost first.
    pub fn operations(&self) -> impl ExactSizeIterator<Item = &str> {
        self.members().operations.iter().rev().map(String::as_str)
    }

    /// Facts for operators.
    pub fn context(&self) -> &Map {
        &self.members().context
    }

    /// The origin's stack. In Rust, that is where the error was raised and each place that wrapped it.
    pub fn stack_trace(&self) -> Option<&str> {
        stated(&self.members().stack_trace)
    }

    /// Where the error was raised, in this program.
    pub fn location(&self) -> Option<&'static Location<'static>> {
        self.0.location
    }

    /// The severity that the catalog or the code stated, if it is one that this version knows.
    pub fn severity(&self) -> Option<Severity> {
        Severity::from_name(&self.members().severity)
    }

    /// The severity as it was sent.
    pub fn severity_name(&self) -> Option<&str> {
        stated(&self.members().severity)
    }

    /// The visibility as it was stated. [`Error::is_internal`] says what follows from it.
    pub fn visibility(&self) -> Option<&str> {
        stated(&self.members().visibility)
    }

    /// Whether the public gets only the category's code and message.
    pub fn is_internal(&self) -> bool {
        self.members().is_internal()
    }

    /// Whether the error was restored from what another program wrote.
    pub fn is_remote(&self) -> bool {
        self.state().origin == Origin::Remote
    }

    pub(crate) fn from_state(
        state: Box<State>,
        location: Option<&'static Location<'static>>,
    ) -> Self {
        Self(Arc::new(Inner {
            location,
            raised: None,
            state: state.into(),
        }))
    }

    pub(crate) fn state(&self) -> &State {
        let Inner {
            location,
            raised,
            state,
        } = &*self.0;
        state.get_or_init(|| {
            let mut state = Box::<State>::default();
            if let Some(raised) = raised {
                state.cut = raised.write_members(&mut state.members);
                state.definition = Some(raised.entry());
                state.members.stack_trace = location.map(frame).unwrap_or_default().into();
            }
            state
        })
    }

    pub(crate) fn members(&self) -> &Members {
        &self.state().members
    }

    pub(crate) fn definition(&self) -> Option<&'static Definition> {
        match &self.0.raised {
            Some(raised) => Some(raised.entry()),
            None => self.state().definition,
        }
    }

    /// Changes this error, and none of its clones.
    pub(crate) fn amend(mut self, change: impl FnOnce(&mut State)) -> Self {
        self.state();
        if let Some(state) = Arc::make_mut(&mut self.0).state.get_mut() {
            change(state);
        }
        self
    }
}

impl StdError for Error {
    /// The first cause. A foreign one is given as itself, so that it can be downcast.
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        let Some(cause) = self.causes().first() else {
            return self.state().original.as_ref()?.as_error().source();
        };
        match &cause.state().original {
            Some(original) if cause.state().origin == Origin::Foreign => Some(original.as_error()),
            _ => Some(cause),
        }
    }
}

/// The line of a stack for one place.
pub(crate) fn frame(location: &Location<'_>) -> String {
    format!("at {location}")
}
