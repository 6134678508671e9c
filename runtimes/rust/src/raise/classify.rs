//! What kind of failure a foreign error is.

use std::error::Error as StdError;
use std::io::{self, ErrorKind};

use crate::model::category::Category;

/// A category, and the error's own code if it has one.
pub(crate) type Kind = (Category, &'static str);

/// Gives nothing where the error says nothing by itself. `name` is what its `{:?}` starts with.
pub(crate) fn own_kind(error: &(dyn StdError + 'static), text: &str, name: &str) -> Option<Kind> {
    #[cfg(feature = "reqwest")]
    if let Some(category) = super::reqwest::category_of(error, text) {
        return Some((category, ""));
    }
    let system = error
        .downcast_ref()
        .map(io::Error::kind)
        .or_else(|| system_kind(text));
    if let Some(kind) = system {
        return of_system(kind);
    }
    // These go by name and text, so that tokio's, tower's and those of channels are known without their
    // crates. A service's own variant `Cancelled` may mean anything, and at 499 it would reach no log.
    let category = match (name.rsplit("::").next()?, text) {
        ("Elapsed" | "Timeout" | "TimedOut" | "TimeoutExpired", _) => Category::Timeout,
        (_, "deadline has elapsed") => Category::Timeout,
        (_, "`Abortable` future has been aborted") => Category::Cancelled,
        _ if name == "JoinError::Cancelled" => Category::Cancelled,
        _ => return None,
    };
    Some((category, ""))
}

/// An `io::Error` behind `#[error(transparent)]` cannot be downcast to, and its text still tells.
fn system_kind(text: &str) -> Option<ErrorKind> {
    let (_, number) = text.strip_suffix(')')?.rsplit_once(" (os error ")?;
    let same = io::Error::from_raw_os_error(number.parse().ok()?);
    (same.to_string() == text).then(|| same.kind())
}

fn of_system(kind: ErrorKind) -> Option<Kind> {
    use Category::{Cancelled, FileError, Timeout, Unavailable};
    Some(match kind {
        ErrorKind::TimedOut => (Timeout, "ETIMEDOUT"),
        ErrorKind::Interrupted => (Cancelled, "EINTR"),
        ErrorKind::ConnectionRefused => (Unavailable, "ECONNREFUSED"),
        ErrorKind::ConnectionReset => (Unavailable, "ECONNRESET"),
        ErrorKind::ConnectionAborted => (Unavailable, "ECONNABORTED"),
        ErrorKind::HostUnreachable => (Unavailable, "EHOSTUNREACH"),
        ErrorKind::NetworkUnreachable => (Unavailable, "ENETUNREACH"),
        ErrorKind::NetworkDown => (Unavailable, "ENETDOWN"),
        ErrorKind::BrokenPipe => (Unavailable, "EPIPE"),
        ErrorKind::NotFound => (FileError, "ENOENT"),
        ErrorKind::PermissionDenied => (FileError, "EACCES"),
        ErrorKind::AlreadyExists => (FileError, "EEXIST"),
        ErrorKind::IsADirectory => (FileError, "EISDIR"),
        ErrorKind::NotADirectory => (FileError, "ENOTDIR"),
        ErrorKind::DirectoryNotEmpty => (FileError, "ENOTEMPTY"),
        ErrorKind::StorageFull => (FileError, "ENOSPC"),
        ErrorKind::ReadOnlyFilesystem => (FileError, "EROFS"),
        ErrorKind::ResourceBusy => (FileError, "EBUSY"),
        ErrorKind::InvalidFilename => (FileError, "ENAMETOOLONG"),
        _ => return None,
    })
}
