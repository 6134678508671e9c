use std::fmt::{self, Write};

use super::plain_length;
use crate::values::limits::{MAX_INTEGER, start_of};
use crate::values::value::{Map, Value};

/// Writes JSON, and gives up soon after the text has passed a limit.
pub(crate) struct Writer {
    pub text: String,
    limit: usize,
    is_canonical: bool,
}

/// RFC 8785: no spaces, keys by their UTF-16 code units, and numbers as ECMAScript prints them.
pub(crate) fn canonical(value: &Value) -> String {
    let mut writer = Writer {
        is_canonical: true,
        ..Writer::new(usize::MAX)
    };
    writer.value(value);
    writer.text
}

impl Writer {
    pub fn new(limit: usize) -> Self {
        Self {
            text: String::new(),
            limit,
            is_canonical: false,
        }
    }

    pub fn text_of(value: &Value, limit: usize) -> String {
        let mut writer = Self::new(limit);
        writer.value(value);
        writer.text
    }

    pub fn is_full(&self) -> bool {
        self.text.len() > self.limit
    }

    pub fn value(&mut self, value: &Value) {
        match value {
            Value::Null => self.text.push_str("null"),
            Value::Bool(truth) => self.boolean(*truth),
            Value::Number(number) => match value.as_i64() {
                Some(whole) => self.integer(whole),
                None => self.float(*number),
            },
            Value::String(text) => self.string(text),
            Value::List(items) => self.list(items, Self::value),
            Value::Map(map) => self.map(map),
        }
    }

    pub fn boolean(&mut self, truth: bool) {
        self.text.push_str(if truth { "true" } else { "false" });
    }

    pub fn list<T>(&mut self, items: impl IntoIterator<Item = T>, write: impl Fn(&mut Self, T)) {
        self.sequence(['[', ']'], items, write);
    }

    pub fn map(&mut self, map: &Map) {
        if !self.is_canonical {
            return self.sequence(['{', '}'], map.iter(), Self::entry);
        }
        let mut entries: Vec<_> = map.iter().collect();
        entries.sort_by(|a, b| a.0.encode_utf16().cmp(b.0.encode_utf16()));
        self.sequence(['{', '}'], entries, Self::entry);
    }

    pub fn entry(&mut self, (key, value): (&str, &Value)) {
        self.string(key);
        self.text.push(':');
        self.value(value);
    }

    pub fn sequence<T>(
        &mut self,
        ends: [char; 2],
        items: impl IntoIterator<Item = T>,
        write: impl Fn(&mut Self, T),
    ) {
        self.text.push(ends[0]);
        for (at, item) in items.into_iter().enumerate() {
            if self.is_full() {
                break;
            } else if at > 0 {
                self.text.push(',');
            }
            write(self, item);
        }
        self.text.push(ends[1]);
    }

    pub fn string(&mut self, text: &str) {
        let mut rest = if text.len() > self.limit {
            start_of(text, self.limit + 4)
        } else {
            text
        };
        self.text.push('"');
        loop {
            let (plain, further) = rest.split_at(plain_length(rest.as_bytes()));
            self.text.push_str(plain);
            match further.as_bytes().first() {
                None => return self.text.push('"'),
                Some(b'"') => self.text.push_str("\\\""),
                Some(b'\\') => self.text.push_str("\\\\"),
                Some(b'\n') => self.text.push_str("\\n"),
                Some(b'\r') => self.text.push_str("\\r"),
                Some(b'\t') => self.text.push_str("\\t"),
                Some(8) => self.text.push_str("\\b"),
                Some(12) => self.text.push_str("\\f"),
                Some(control) => drop(write!(self.text, "\\u{control:04x}")),
            }
            rest = &further[1..];
        }
    }

    pub fn integer(&mut self, whole: i64) {
        if whole < 0 {
            self.text.push('-');
        }
        let size = whole.unsigned_abs();
        let mut unit = 10u64.pow(size.checked_ilog10().unwrap_or(0));
        while unit > 0 {
            self.text.push(char::from(b'0' + (size / unit % 10) as u8));
            unit /= 10;
        }
    }

    fn float(&mut self, number: f64) {
        if !number.is_finite() {
            return self.value(&number.into());
        }
        // On the wire, no reader may take a large float for an integer.
        let largest = if self.is_canonical {
            1e21
        } else {
            MAX_INTEGER as f64
        };
        let text = match number.abs() {
            size if size >= largest => format!("{number:e}").replace('e', "e+"),
            size if size < 1e-6 => format!("{number:e}"),
            _ => number.to_string(),
        };
        self.text.push_str(&text);
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Writer::text_of(self, usize::MAX))
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Debug for Map {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}
