//! The header `X-Error-Code`.

use super::percent;
use crate::values::limits::start_of;

const MAX_LENGTH: usize = 512;

fn is_plain(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_.:-".contains(&byte)
}

/// Gives nothing where it would be too long to send.
pub(crate) fn write(domain: &str, code: &str) -> Option<String> {
    let part = |text| percent::encode(start_of(text, MAX_LENGTH + 4), is_plain);
    let slash = if domain.is_empty() || code.is_empty() {
        ""
    } else {
        "/"
    };
    Some([&part(domain), slash, &part(code)].concat()).filter(|value| value.len() <= MAX_LENGTH)
}

/// Gives nothing for a value that errwire could not have written, such as two joined by a comma.
pub(super) fn parse(value: &str) -> Option<(Option<String>, String)> {
    let part = |text: &str| {
        let is_sound = !text.is_empty() && text.bytes().all(|it| is_plain(it) || it == b'%');
        percent::decode(text).filter(|_| is_sound && value.len() <= MAX_LENGTH)
    };
    match value.split_once('/') {
        Some((domain, code)) => Some((Some(part(domain)?), part(code)?)),
        None => Some((None, part(value)?)),
    }
}
