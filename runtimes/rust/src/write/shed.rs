//! Cuts a description until its encoded form fits.

use std::borrow::Cow;

use super::describe::Description;
use crate::json::write::Writer;
use crate::values::limits::{MAX_ERRORS, clip};
use crate::values::value::EMPTY;

/// What a gRPC status has room for, however little is left for the description.
const LEAST_MESSAGE_BYTES: usize = 512;

/// One cut, in the order in which they are made.
#[derive(Clone, Copy)]
enum Cut {
    /// A message that is larger than this can never fit.
    VastMessages(usize),
    Stacks,
    Context,
    Operations,
    Causes(usize),
    Violations(usize),
    Details(usize),
    Texts(usize),
    Identity(usize),
}

fn halves(size: usize, least: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(size), move |&it| {
        (it > least).then(|| least.max(it / 2))
    })
}

/// Writes a description, and cuts it until `fits` takes what was written.
///
/// `limit` is the number of bytes that `fits` allows, or a little less.
pub(crate) fn shed<T>(
    mut description: Description<'_>,
    limit: usize,
    write: &dyn Fn(&Description<'_>) -> T,
    fits: &dyn Fn(&T) -> bool,
) -> T {
    let mut written = write(&description);
    if fits(&written) {
        return written;
    }
    description.truncated = true;
    let cuts = [
        Cut::VastMessages(limit),
        Cut::Stacks,
        Cut::Context,
        Cut::Operations,
    ]
    .into_iter()
    .chain(halves(MAX_ERRORS, 1).map(|count| Cut::Causes(count - 1)))
    .chain(halves(limit, 0).map(Cut::Violations))
    .chain(halves(limit, 0).map(Cut::Details))
    .chain(halves(limit, 16).map(Cut::Texts))
    .chain(halves(limit, 16).map(Cut::Identity));
    for cut in cuts {
        if make(cut, &mut description) {
            written = write(&description);
            if fits(&written) {
                break;
            }
        }
    }
    written
}

/// Makes a cut at every level, and says whether it found anything.
fn make(cut: Cut, error: &mut Description<'_>) -> bool {
    let found = match cut {
        Cut::Causes(count) => return keep_causes(error, count),
        Cut::VastMessages(limit) => {
            error.message.len() > limit
                && clip_all([&mut error.message], (limit / 16).max(LEAST_MESSAGE_BYTES))
        }
        Cut::Stacks => !std::mem::take(&mut error.stack_trace).is_empty(),
        Cut::Context => !std::mem::take(&mut error.context).is_empty(),
        Cut::Operations => {
            let extensions = std::mem::replace(&mut error.extensions, &EMPTY);
            !std::mem::take(&mut error.operations).is_empty() || !extensions.is_empty()
        }
        Cut::Violations(count) => error
            .violations
            .split_off(count..)
            .is_some_and(|it| !it.is_empty()),
        Cut::Details(size) => keep_details(error, size),
        Cut::Texts(size) => {
            let Description {
                message,
                hint,
                help_url,
                type_name,
                severity,
                visibility,
                ..
            } = error;
            clip_all(
                [message, hint, help_url, type_name, severity, visibility],
                size,
            )
        }
        Cut::Identity(size) => {
            let Description {
                category,
                domain,
                code,
                correlation_id,
                ..
            } = error;
            clip_all([category, domain, code, correlation_id], size)
        }
    };
    error
        .causes
        .iter_mut()
        .fold(found, |found, cause| make(cut, cause) || found)
}

fn clip_all<const N: usize>(texts: [&mut Cow<'_, str>; N], size: usize) -> bool {
    let mut found = false;
    for text in texts.into_iter().filter(|text| text.len() > size) {
        (*text, found) = (clip(text, size).into_owned().into(), true);
    }
    found
}

fn keep_details(error: &mut Description<'_>, most: usize) -> bool {
    let fits: Vec<bool> = (error.details.iter())
        .map(|(key, value)| key.len() + Writer::text_of(value, most).len() <= most)
        .collect();
    let found = fits.contains(&false);
    if found {
        let kept = error
            .details
            .0
            .iter()
            .zip(fits)
            .filter(|it| it.1)
            .map(|it| it.0.clone());
        error.details = Cow::Owned(crate::values::value::Map(kept.collect()));
    }
    let loses_mark = error.details.is_empty() && !std::mem::take(&mut error.sensitive).is_empty();
    found || loses_mark
}

/// Keeps so many causes, depth first, and the root cause besides.
fn keep_causes(root: &mut Description<'_>, mut left: usize) -> bool {
    fn trim(error: &mut Description<'_>, left: &mut usize) -> bool {
        let mut found = false;
        error.causes.retain_mut(|cause| {
            let stays = *left > 0;
            *left = left.saturating_sub(1);
            found |= !stays || trim(cause, left);
            stays
        });
        found
    }
    let chain = std::iter::successors(root.causes.first(), |it| it.causes.first());
    let root_cause = chain.skip(left).last().cloned();
    let found = trim(root, &mut left);
    let mut end = root;
    while !end.causes.is_empty() {
        end = &mut end.causes[0];
    }
    end.causes.extend(root_cause);
    found
}
