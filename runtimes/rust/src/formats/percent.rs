//! Percent-encoding.

pub(crate) fn encode(text: &str, stays: impl Fn(u8) -> bool) -> String {
    let mut encoded = String::with_capacity(text.len());
    for byte in text.bytes() {
        if byte.is_ascii() && stays(byte) {
            encoded.push(byte.into());
        } else {
            encoded.push_str(&format!("%{byte:02X}"));
        }
    }
    encoded
}

/// The bytes, and whether each percent sign began an escape. One that did not is text.
pub(crate) fn decode_loosely(text: &str) -> (Vec<u8>, bool) {
    let (mut bytes, mut is_sound) = (Vec::new(), true);
    let mut parts = text.split('%');
    bytes.extend(parts.next().unwrap_or_default().bytes());
    for part in parts {
        let digits = part.get(..2).filter(|it| !it.starts_with('+'));
        let escaped = digits.and_then(|it| u8::from_str_radix(it, 16).ok());
        is_sound &= escaped.is_some();
        bytes.push(escaped.unwrap_or(b'%'));
        bytes.extend(part.bytes().skip(if escaped.is_some() { 2 } else { 0 }));
    }
    (bytes, is_sound)
}

pub(crate) fn decode(text: &str) -> Option<String> {
    let (bytes, is_sound) = decode_loosely(text);
    String::from_utf8(bytes).ok().filter(|_| is_sound)
}
