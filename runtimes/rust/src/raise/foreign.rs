//! The error that a chain of foreign errors answers as.

use std::collections::HashMap;
use std::error::Error as StdError;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::classify::{Kind, own_kind};
use crate::model::category::Category;
use crate::model::error::{Error, Origin, State};
use crate::model::probe::{debug_name, print};
use crate::values::limits::{MAX_BYTES, MAX_ERRORS, MAX_LINKS};

/// Where each link repeats those below it, the texts of a long chain are vast.
const TEXT_ROOM: usize = 16 * MAX_BYTES;

/// One foreign error of a chain.
struct Link {
    text: String,
    type_name: String,
    kind: Option<Kind>,
    cut: bool,
}

/// A foreign chain down to its end, or to an errwire error.
#[derive(Default)]
struct Chain {
    links: Vec<Link>,
    end: Option<Error>,
}

impl Chain {
    fn of(mut error: &(dyn StdError + 'static)) -> Self {
        let (mut chain, mut room) = (Self::default(), TEXT_ROOM);
        let mut places = HashMap::new();
        loop {
            if let Some(&first) = places.get(&std::ptr::from_ref(error)) {
                return chain.closed_at(first);
            }
            places.insert(std::ptr::from_ref(error), chain.links.len());
            if let Some(own) = as_own(error) {
                return Self {
                    end: Some(own),
                    ..chain
                };
            }
            let printed = print(error, room.clamp(256, MAX_BYTES + 4));
            let end = printed.same_as;
            #[cfg(feature = "reqwest")]
            let end = end.or_else(|| super::reqwest::answer_of(&printed.text));
            if end.is_some() {
                return Self { end, ..chain };
            }
            room = room.saturating_sub(printed.text.len());
            let name = debug_name(error).unwrap_or_else(|| "dyn Error".to_owned());
            let kind = own_kind(error, &printed.text, &name);
            let type_name = if error.is::<std::io::Error>() {
                "std::io::Error".to_owned()
            } else {
                name
            };
            let source = catch_unwind(AssertUnwindSafe(|| error.source()));
            let is_last = chain.links.len() == MAX_LINKS;
            let cut = printed.cut || source.is_err() || is_last;
            let text = printed.text;
            #[cfg(feature = "reqwest")]
            let text = super::reqwest::without_secrets(text);
            chain.links.push(Link {
                text,
                type_name,
                kind,
                cut,
            });
            match source {
                Ok(Some(source)) if !is_last => error = source,
                _ => return chain,
            }
        }
    }

    /// Ends a chain whose next link would be the one at `first` again.
    fn closed_at(mut self, mut first: usize) -> Self {
        // Behind an `Arc`, the outermost error has another address than it has as a source.
        while first > 0
            && self
                .links
                .last()
                .is_some_and(|it| it.text == self.links[first - 1].text)
        {
            self.links.pop();
            first -= 1;
        }
        if let Some(last) = self.links.last_mut() {
            last.cut = true;
        }
        self
    }
}

/// An errwire error, or what a status of tonic stands for.
fn as_own(error: &(dyn StdError + 'static)) -> Option<Error> {
    #[cfg(feature = "tonic")]
    if let Some(status) = error.downcast_ref() {
        return Some(super::tonic::answer_of(status, |source| {
            answer_of(source).0
        }));
    }
    error.downcast_ref().cloned()
}

/// The error that a foreign one answers as, and whether that states the foreign error itself.
pub(crate) fn answer_of(thrown: &(dyn StdError + 'static)) -> (Error, bool) {
    let Chain { mut links, end } = Chain::of(thrown);
    let mut below = match end {
        Some(coded) if coded.is_coded() => Some(coded.under_wrappers(&mut links)),
        other => other,
    };
    let is_classified = !links.is_empty();
    for link in links.into_iter().rev() {
        below = Some(classify(link, below));
    }
    let answer = below.unwrap_or_else(|| Error::from_state(State::foreign(String::new()), None));
    (answer, is_classified)
}

fn classify(link: Link, cause: Option<Error>) -> Error {
    let mut state = State::foreign(link.text);
    state.members.type_name = link.type_name.into();
    state.cut = link.cut;
    if let Some(cause) = cause {
        state.add_cause(cause);
    }
    // An error that says nothing by itself takes the kind that its causes agree on.
    let causes = &state.causes;
    let agreed = causes.first().filter(|first| {
        causes
            .iter()
            .all(|it| !it.is_coded() && it.category() == first.category())
    });
    let (category, code) = match (link.kind, agreed) {
        (Some((category, "")), Some(first)) if first.category() == category => {
            (category, first.members().code.clone())
        }
        (Some((category, code)), _) => (category, code.into()),
        (None, Some(first)) => (first.category(), first.members().code.clone()),
        (None, None) => (Category::Unknown, "".into()),
    };
    state.reclassify(category);
    if !code.is_empty() {
        state.members.code = code;
    }
    Error::from_state(state, None)
}

impl Error {
    pub(crate) fn is_coded(&self) -> bool {
        self.0.raised.is_some() || self.state().origin != Origin::Foreign
    }

    /// Takes the wrappers from the end of a chain, as far as the search for a coded error goes.
    fn under_wrappers(self, links: &mut Vec<Link>) -> Self {
        let own_code = links
            .iter()
            .rposition(|it| it.kind.is_some_and(|kind| !kind.1.is_empty()));
        let first = own_code
            .map_or(0, |at| at + 1)
            .max(links.len().saturating_sub(MAX_ERRORS));
        let wrappers = links.split_off(first);
        if wrappers.is_empty() {
            return self;
        }
        self.amend(|state| {
            let mut below = &*state.members.message;
            for Link { text, .. } in wrappers.iter().rev() {
                let own = text
                    .strip_suffix(below)
                    .filter(|it| it.is_empty() || it.ends_with(": "));
                let own = own.map_or(&**text, |it| it.strip_suffix(": ").unwrap_or(it));
                if !own.is_empty() {
                    state.members.operations.push(own.to_owned());
                }
                below = text;
            }
            state.stand_ins.clear();
        })
    }
}
