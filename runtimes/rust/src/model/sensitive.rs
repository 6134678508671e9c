//! The mark: the paths of the details that reach the caller and no log.

use crate::values::Text;
use crate::values::value::{Map, Value};

pub(crate) const MASK: &str = "[redacted]";

/// The detail that holds the mark in a format with no member for it.
pub(crate) const CARRIED_MARK: &str = "errwire-sensitive";

/// Masking takes a pass over the details for each path.
const MAX_PATHS: usize = 256;

fn is_path(path: &str) -> bool {
    let is_name = |step: &str| {
        !step.is_empty()
            && step
                .bytes()
                .all(|it| it.is_ascii_alphanumeric() || it == b'_')
    };
    path.split('.').all(|step| step == "*" || is_name(step))
}

/// The paths of the member, of the details and of the catalog. A malformed mark covers every detail.
pub(crate) fn take_mark(stated: Value, details: &mut Map, declared: &[&'static str]) -> Vec<Text> {
    let carried = details.remove(CARRIED_MARK);
    let mut paths: Vec<Option<&str>> = match &stated {
        Value::Null => Vec::new(),
        Value::List(items) => items.iter().map(Value::as_str).collect(),
        _ => vec![None],
    };
    match &carried {
        Some(Value::String(joined)) => paths.extend(joined.split(',').map(Some)),
        Some(_) => paths.push(None),
        None => {}
    }
    if paths.len() > MAX_PATHS || !paths.iter().all(|path| path.is_some_and(is_path)) {
        paths = vec![Some("*")];
    }
    let sent = paths
        .into_iter()
        .flatten()
        .map(|path| Text::from(path.to_owned()));
    let mut mark = Vec::new();
    for path in sent.chain(declared.iter().map(|&path| path.into())) {
        if !mark.contains(&path) {
            mark.push(path);
        }
    }
    mark
}

/// A body's text up to its details. Nothing says which of them are sensitive, since it was not read.
pub(crate) fn without_details(body: &str) -> String {
    let ends =
        ["\"details\":", "\"metadata\":"].map(|name| body.find(name).map(|at| at + name.len()));
    ends.into_iter()
        .flatten()
        .min()
        .map_or_else(|| body.to_owned(), |end| format!("{}{MASK}", &body[..end]))
}

pub(crate) fn mask_details<'p>(details: &mut Map, paths: impl IntoIterator<Item = &'p str>) {
    for path in paths {
        mask_members(details, path);
    }
}

fn mask_members(members: &mut Map, path: &str) {
    let (step, rest) = path.split_once('.').unwrap_or((path, ""));
    for (_, value) in members
        .0
        .iter_mut()
        .filter(|it| step == "*" || it.0 == step)
    {
        mask_value(value, rest);
    }
}

fn mask_value(value: &mut Value, path: &str) {
    let (step, rest) = path.split_once('.').unwrap_or((path, ""));
    match value {
        Value::List(items) if step == "*" => {
            items.iter_mut().for_each(|item| mask_value(item, rest))
        }
        Value::Map(members) if !path.is_empty() => mask_members(members, path),
        Value::String(text) if text == MASK => {}
        // A path that cannot be followed may still lead somewhere, as into the JSON text of a record.
        _ => *value = MASK.into(),
    }
}
