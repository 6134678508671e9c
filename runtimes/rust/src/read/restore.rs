//! Restores the closest type for a description.

use std::borrow::Cow;

use super::lookup::look_up;
use super::members::read_members;
use crate::json::parse::parse_bytes;
use crate::model::category::Category;
use crate::model::definition::Catalog;
use crate::model::details::typed;
use crate::model::error::{Error, Origin, State};
use crate::model::sensitive::take_mark;
use crate::standard::UnreadableError;
use crate::values::limits::{MAX_ERRORS, MAX_LEVELS, Refusal, TOO_MANY_ERRORS, TOO_MANY_LEVELS};
use crate::values::value::{Map, Value};

/// Restores an error from its JSON form, as a generated type where one of the catalogs declares it.
///
/// It never fails: what cannot be read gives [`UnreadableError`].
pub fn decode(json: impl AsRef<[u8]>, catalogs: &[&Catalog]) -> Error {
    let restored = parse_bytes(json.as_ref()).and_then(|source| restore(source, catalogs, false));
    restored.unwrap_or_else(unreadable)
}

pub(crate) fn unreadable(reason: Refusal) -> Error {
    let error = Error::raise(std::sync::Arc::new(UnreadableError::new(reason)), None);
    error.amend(|state| (state.origin, state.members.type_name) = (Origin::Remote, "".into()))
}

/// A reader of another format passes `foreign`, so that a catalog completes what that could not say.
pub(crate) fn restore(
    source: Value,
    catalogs: &[&Catalog],
    foreign: bool,
) -> Result<Error, Refusal> {
    let source = source.into_map().ok_or("it is not an object")?;
    Restoring {
        catalogs,
        all_foreign: foreign,
        taken: 0,
    }
    .tree(source, 0)
}

/// A delay says that another format's error may be tried again, unless its sender or a catalog says not.
pub(crate) fn restore_foreign(source: Map, catalogs: &[&Catalog]) -> Result<Error, Refusal> {
    let is_stated = matches!(source.get("retryable"), Some(Value::Bool(_)));
    let error = restore(source.into(), catalogs, true)?;
    let has_delay = !is_stated && error.definition().is_none() && error.retry_after().is_some();
    Ok(if has_delay {
        error.amend(|state| state.members.retryable = true)
    } else {
        error
    })
}

struct Restoring<'a> {
    catalogs: &'a [&'a Catalog],
    all_foreign: bool,
    taken: usize,
}

impl Restoring<'_> {
    fn tree(&mut self, source: Map, level: usize) -> Result<Error, Refusal> {
        self.taken += 1;
        if level > MAX_LEVELS {
            return Err(TOO_MANY_LEVELS);
        } else if self.taken > MAX_ERRORS {
            return Err(TOO_MANY_ERRORS);
        }
        let mut state = Box::<State>::default();
        let members = &mut state.members;
        let mut rest = read_members(source, self.all_foreign, members)?;
        let is_blank = [&members.category, &members.code, &members.message]
            .iter()
            .all(|it| it.is_empty());
        if level == 0 && is_blank && members.status == 0 {
            return Err("it has no category, status, code or message");
        }
        self.give_type(&mut state, rest.retryable, rest.mark);
        if rest.causes.is_empty() && !rest.cause.is_empty() {
            rest.causes.push(
                Map::new()
                    .with("message", &*rest.cause)
                    .with("retryable", false)
                    .into(),
            );
        }
        state
            .causes
            .reserve_exact(rest.causes.len().min(MAX_ERRORS));
        for cause in rest.causes.into_iter().filter_map(Value::into_map) {
            state.causes.push(self.tree(cause, level + 1)?);
        }
        state.origin = Origin::Remote;
        Ok(Error::from_state(state, None))
    }

    fn give_type(&self, state: &mut State, retryable: Option<bool>, mark: Value) {
        let (foreign, members) = (self.all_foreign || retryable.is_none(), &mut state.members);
        let declared = look_up(self.catalogs, &members.domain, &members.code);
        // The catalog's paths count also where the details do not fit it.
        members.sensitive = take_mark(
            mark,
            &mut members.details,
            declared.map_or(&[], |it| it.sensitive),
        );
        let fitting =
            declared.and_then(|it| Some((it, typed(&members.details, it.fields, foreign)?)));
        let row = match &fitting {
            Some((definition, _)) => definition.category.row(),
            None => Category::closest(&members.category, members.status).row(),
        };
        let definition = fitting.as_ref().map(|it| it.0);
        if members.message.is_empty() {
            members.message = fitting
                .as_ref()
                .map_or(row.message.into(), |it| it.0.message_for(&it.1));
        }
        if foreign && let Some((_, Cow::Owned(details))) = fitting {
            members.details = details;
        }
        for (member, default) in [
            (&mut members.category, row.name),
            (&mut members.code, row.code),
        ] {
            if member.is_empty() {
                *member = default.into();
            }
        }
        if members.status == 0 {
            members.status = definition.map_or(row.status, |it| it.status);
        }
        members.retryable =
            retryable.unwrap_or(definition.map_or(row.retryable, |it| it.retryable));
        (state.definition, state.restored_as) = (definition, Some(row.category));
        if foreign && let Some(definition) = definition {
            state.members.complete(definition);
        }
    }
}
