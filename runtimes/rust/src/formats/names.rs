//! Names in other systems' bodies and headers.

/// `traceId`, `trace_id` and `Trace-ID` are one name. A name that starts with `_` is its own.
fn plain(name: &str) -> impl Iterator<Item = char> {
    let is_own = name.starts_with('_');
    let kept = name
        .chars()
        .filter(move |it| is_own || !matches!(it, '_' | '-'));
    kept.map(move |it| if is_own { it } else { it.to_ascii_lowercase() })
}

pub(super) fn plain_name(name: &str) -> String {
    plain(name).collect()
}

pub(super) fn is_named(key: &str, plain_name: &str) -> bool {
    key.len() >= plain_name.len() && plain(key).eq(plain_name.chars())
}
