use std::panic::Location;

use super::failure::Failure;
use crate::model::error::{Error, State, frame};
use crate::values::limits::{MAX_BYTES, MAX_ERRORS};

impl Error {
    /// Several failures as one, as of tasks that ran side by side.
    ///
    /// It answers as its one coded member, or as the first where all have one domain and code.
    /// Any other group is an internal error with every member as a cause. The text may be empty.
    #[track_caller]
    pub fn group<E: Into<Failure>>(
        text: impl Into<String>,
        members: impl IntoIterator<Item = E>,
    ) -> Self {
        let mut errors = Vec::new();
        // One past the limit is enough to show that some are left out.
        for member in members.into_iter().take(MAX_ERRORS + 1) {
            errors.push(Self::from_any(member));
        }
        group(text.into(), errors, Location::caller())
    }
}

fn group(text: String, members: Vec<Error>, location: &'static Location<'static>) -> Error {
    let mut whole = State::foreign(text.clone());
    whole.members.type_name = "errwire::Error".into();
    whole.members.stack_trace = frame(location).into();
    for member in &members {
        whole.add_cause(member.clone());
        whole.causes.truncate(MAX_ERRORS + 1);
    }
    let stand_ins = if text.is_empty() {
        whole.causes.clone()
    } else {
        Vec::new()
    };

    let searched = &members[..members.len().min(MAX_ERRORS)];
    let coded: Vec<_> = searched
        .iter()
        .enumerate()
        .filter(|it| it.1.is_coded())
        .collect();
    let agree = |first: &Error| {
        let same = |it: &Error| {
            it.is_coded() && (it.domain(), it.code()) == (first.domain(), first.code())
        };
        searched.iter().all(same)
    };
    let Some(&(chosen, first)) = coded.first().filter(|it| coded.len() == 1 || agree(it.1)) else {
        whole.stand_ins = stand_ins;
        return Error::from_state(whole, Some(location));
    };
    first.clone().amend(|state| {
        state
            .members
            .operations
            .extend(Some(text).filter(|it| !it.is_empty()));
        for (_, other) in members.iter().enumerate().filter(|it| it.0 != chosen) {
            state.add_cause(other.clone());
        }
        // A member's violations may reach no one from whom the member itself would be kept.
        let may_join = |it: &Error| {
            (first.is_remote() || !it.is_remote()) && (first.is_internal() || !it.is_internal())
        };
        let joined = coded[1..]
            .iter()
            .filter(|it| may_join(it.1))
            .flat_map(|it| it.1.violations());
        state
            .members
            .violations
            .extend(joined.take(MAX_BYTES / 2).cloned());
        state.stand_ins = stand_ins;
    })
}
