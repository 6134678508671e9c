use std::borrow::Cow;

pub(crate) const MAX_BYTES: usize = 1 << 20;
pub(crate) const MAX_LEVELS: usize = 64;
pub(crate) const MAX_ERRORS: usize = 1000;
/// Of a foreign chain, where a source may be made anew each time that it is asked for.
pub(crate) const MAX_LINKS: usize = 1 << 17;
pub(crate) const MAX_VALUE_LEVELS: usize = 32;
pub(crate) const MAX_INTEGER: u64 = 1 << 53;

/// Why input was not read.
pub(crate) type Refusal = &'static str;

pub(crate) const TOO_LARGE: Refusal = "it is past the limit of 1 MiB";
pub(crate) const TOO_MANY_LEVELS: Refusal = "it is past the limit of 64 levels of causes";
pub(crate) const TOO_MANY_ERRORS: Refusal = "it is past the limit of 1000 errors";
pub(crate) const VALUE_TOO_DEEP: Refusal = "it is past the limit of 32 levels in a value";

/// The longest start of the text that takes at most so many bytes.
pub(crate) fn start_of(text: &str, bytes: usize) -> &str {
    let end = (0..=bytes.min(text.len())).rfind(|&at| text.is_char_boundary(at));
    &text[..end.unwrap_or(0)]
}

/// The text in at most so many bytes, with an ellipsis where it was cut.
pub(crate) fn clip(text: &str, bytes: usize) -> Cow<'_, str> {
    if text.len() <= bytes {
        return text.into();
    }
    format!("{}…", start_of(text, bytes.saturating_sub('…'.len_utf8()))).into()
}
