//! Finds a coded error that `source()` skips.
//!
//! `#[error(transparent)]`, `Box`, `Arc` and `io::Error::other` hand on the source of what they hold,
//! and no generated type can be downcast to by a crate that does not know it. But all of them print
//! by printing what they hold. So while a foreign error is printed, a coded error that is printed
//! makes itself known. Where it gave the whole text, the foreign error is that error.

use std::cell::RefCell;
use std::error::Error as StdError;
use std::fmt::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::error::Error;
use crate::values::limits::start_of;

enum Probe {
    Off,
    Listening,
    Heard(Error),
}

thread_local! {
    static PROBE: RefCell<Probe> = const { RefCell::new(Probe::Off) };
}

fn exchange(probe: Probe) -> Probe {
    PROBE
        .try_with(|current| current.replace(probe))
        .unwrap_or(Probe::Off)
}

/// A coded error calls this when it is printed.
pub(crate) fn announce(error: &dyn Fn() -> Error) {
    if PROBE.try_with(|probe| matches!(*probe.borrow(), Probe::Listening)) == Ok(true) {
        exchange(Probe::Heard(error()));
    }
}

pub(crate) struct Printed {
    pub text: String,
    /// Whether the text was too long, or printing failed.
    pub cut: bool,
    /// The error that gave the whole text.
    pub same_as: Option<Error>,
}

/// Takes text while `take` gives all of it, and then ends the printing.
struct Sink<F>(String, F);

impl<F: for<'a> Fn(usize, &'a str) -> &'a str> Write for Sink<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let taken = (self.1)(self.0.len(), text);
        self.0.push_str(taken);
        if taken.len() == text.len() {
            Ok(())
        } else {
            Err(fmt::Error)
        }
    }
}

fn collect(
    what: fmt::Arguments<'_>,
    take: impl for<'a> Fn(usize, &'a str) -> &'a str,
) -> (String, bool) {
    let mut sink = Sink(String::new(), take);
    let result = catch_unwind(AssertUnwindSafe(|| sink.write_fmt(what)));
    (sink.0, !matches!(result, Ok(Ok(()))))
}

/// Prints a foreign error in at most so many bytes.
pub(crate) fn print(error: &dyn StdError, most: usize) -> Printed {
    let outer = exchange(Probe::Listening);
    let (text, cut) = collect(format_args!("{error}"), |used, text| {
        start_of(text, most - used)
    });
    let same_as = match exchange(outer) {
        Probe::Heard(coded) if start_of(coded.message(), most) == text => Some(coded),
        _ => None,
    };
    Printed { text, cut, same_as }
}

/// The name that `{:?}` starts with, which is all that a `dyn Error` tells of its type.
pub(crate) fn debug_name(error: &dyn StdError) -> Option<String> {
    let (name, _) = collect(format_args!("{error:?}"), |used, text| {
        let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != ':');
        start_of(&text[..end.unwrap_or(text.len())], 128 - used)
    });
    let name = name.trim_end_matches(':');
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        .then(|| name.to_owned())
}
