//! What a status of tonic stands for.

use std::any::Any;
use std::error::Error as StdError;
use std::fmt;
use std::panic::Location;

use ::tonic::{Code, Status};

use super::called::is_bad_certificate;
use crate::binary::read_status;
use crate::formats::head::header_text;
use crate::model::category::Category;
use crate::model::definition::Catalog;
use crate::model::error::{Error, State};
use crate::model::probe::debug_name;
use crate::model::thrown::chain;

/// The metadata in which errwire's client notes what was called. The layer takes it off an answer.
pub(crate) const CALL: &str = "errwire-call";

/// States the error that kept a call from its answer.
type OfSource = fn(&(dyn StdError + 'static)) -> Error;

/// A failure that was made into a status, and is yet to be reported.
pub(crate) trait Carried: Any + fmt::Debug + Send + Sync {
    /// Whoever claims the error reports it.
    fn claim(&self) -> Error;
}

/// The source of such a status.
#[derive(Debug)]
pub(crate) struct Carrier(pub Box<dyn Carried>);

impl fmt::Display for Carrier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an errwire error")
    }
}

impl StdError for Carrier {}

pub(crate) fn carried_by(status: &Status) -> Option<&dyn Carried> {
    Some(&*status.source()?.downcast_ref::<Carrier>()?.0)
}

/// Whether a client gave the status: it has a response's headers, or a transport's error below it.
pub(crate) fn is_of_a_call(status: &Status) -> bool {
    let is_of_channel = |link: &(dyn StdError + 'static)| {
        link.is::<::tonic::TimeoutExpired>()
            || link.is::<::tonic::ConnectError>()
            || debug_name(link).is_some_and(|it| it == "tonic::transport::Error")
    };
    // A stream breaks off with hyper's error. Further down, that may be any HTTP client's.
    let has_broken_off = status
        .source()
        .and_then(debug_name)
        .is_some_and(|it| it == "hyper::Error");
    is_received(status)
        || status.metadata().contains_key(CALL)
        || has_broken_off
        || chain(status).any(is_of_channel)
}

fn is_received(status: &Status) -> bool {
    let metadata = status.metadata();
    metadata.contains_key("content-type") || metadata.contains_key("date")
}

/// What a status answers as where it is taken for any other error. Its own text would quote its details.
pub(crate) fn answer_of(status: &Status, of_source: OfSource) -> Error {
    if let Some(own) = carried_by(status) {
        return own.claim();
    } else if is_of_a_call(status) {
        return of_call(status, &[], None, of_source);
    }
    let category = Category::from_grpc_code(status.code().into());
    match status.source().map(of_source) {
        // `Status::from_error` gives this code to any error that tonic does not know.
        Some(coded) if status.code() == Code::Unknown && coded.is_coded() => coded,
        cause => foreign(status, category, cause),
    }
}

pub(crate) fn of_call(
    status: &Status,
    catalogs: &[&Catalog],
    location: Option<&Location<'_>>,
    of_source: OfSource,
) -> Error {
    let metadata = |name| {
        status
            .metadata()
            .get(name)
            .map(|it| header_text(it.as_bytes()))
            .unwrap_or_default()
    };
    let code = i32::from(status.code());
    let error = match status.source().filter(|_| !is_received(status)) {
        Some(source) => {
            let cause = of_source(source);
            let category = match status.code() {
                _ if cause.category() == Category::Timeout => Category::Timeout,
                _ if is_bad_certificate(source) => Category::Unknown,
                // tonic has no one code for a connection that was lost.
                Code::Unknown | Code::Cancelled | Code::Internal => Category::Unavailable,
                _ => Category::from_grpc_code(code),
            };
            foreign(status, category, Some(cause))
        }
        None => {
            // The transport's code wins.
            let sent = read_status::Status::read(status.details())
                .ok()
                .filter(|it| it.code == code);
            let mut sent = read_status::Status {
                code,
                ..sent.unwrap_or_default()
            };
            if sent.message.is_empty() {
                status.message().clone_into(&mut sent.message);
            }
            sent.restore(&metadata("x-request-id"), catalogs)
        }
    };
    error.called(&metadata(CALL), location)
}

fn foreign(status: &Status, category: Category, cause: Option<Error>) -> Error {
    let mut state = State::foreign(status.message().to_owned());
    state.reclassify(category);
    state.members.type_name = "tonic::Status".into();
    if let Some(cause) = cause {
        state.add_cause(cause);
    }
    Error::from_state(state, None)
}
