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
use crate::model::thrown::chain;

/// The metadata in which errwire's client notes what was called. It never leaves the program.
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

/// Whether a client gave the status. A handler's own has no source, and none of a response's headers.
pub(crate) fn is_of_a_call(status: &Status) -> bool {
    status.source().is_some()
        || [CALL, "content-type", "date"]
            .iter()
            .any(|name| status.metadata().contains_key(*name))
}

/// What a status answers as where it is taken for any other error. Its own text would quote its details.
pub(crate) fn answer_of(status: &Status, of_source: OfSource) -> Error {
    match carried_by(status) {
        Some(own) => own.claim(),
        None if is_of_a_call(status) => of_call(status, &[], None, of_source),
        None => unanswered(status, Category::from_grpc_code(status.code().into())),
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
    let error = match status.source() {
        Some(source) => {
            let category = match status.code() {
                _ if chain(source).any(|link| link.is::<::tonic::TimeoutExpired>()) => {
                    Category::Timeout
                }
                _ if is_bad_certificate(source) => Category::Unknown,
                // tonic has no one code for a connection that was lost.
                Code::Unknown | Code::Cancelled | Code::Internal => Category::Unavailable,
                _ => Category::from_grpc_code(code),
            };
            unanswered(status, category).amend(|state| state.add_cause(of_source(source)))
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

fn unanswered(status: &Status, category: Category) -> Error {
    let mut state = State::foreign(status.message().to_owned());
    state.reclassify(category);
    state.members.type_name = "tonic::Status".into();
    Error::from_state(state, None)
}
