use std::borrow::Cow;

use super::plain_length;
use crate::json::members::MEMBERS;
use crate::values::Text;
use crate::values::limits::{
    MAX_BYTES, MAX_INTEGER, MAX_LEVELS, MAX_VALUE_LEVELS, Refusal, TOO_LARGE,
};
use crate::values::value::{Map, Value};

/// Deeper than any description within the limits, also inside another format. What lies below is
/// checked and left out, so that its reader finds the limit that it is past.
const MAX_DEPTH: usize = 2 * MAX_LEVELS + MAX_VALUE_LEVELS + 16;

pub(crate) fn parse_bytes(bytes: &[u8]) -> Result<Value, Refusal> {
    if bytes.len() > MAX_BYTES {
        return Err(TOO_LARGE);
    }
    let text = text_of(bytes);
    parse_text(text.strip_prefix('\u{feff}').unwrap_or(&text)).ok_or("it is not JSON")
}

/// Ill-formed UTF-8 becomes U+FFFD.
pub(crate) fn text_of(bytes: &[u8]) -> Cow<'_, str> {
    // The strict check is several times as fast.
    str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed)
}

pub(crate) fn parse_text(text: &str) -> Option<Value> {
    let mut parser = Parser { text, at: 0 };
    let value = parser.value(0)?;
    parser.peek().is_none().then_some(value)
}

/// The length of the JSON number that the bytes start with.
pub(crate) fn number_length(bytes: &[u8]) -> Option<usize> {
    let digits = |from: usize| {
        let count = bytes
            .get(from..)?
            .iter()
            .take_while(|it| it.is_ascii_digit())
            .count();
        (count > 0).then_some(from + count)
    };
    let start = usize::from(bytes.first() == Some(&b'-'));
    let mut end = if bytes.get(start) == Some(&b'0') {
        start + 1
    } else {
        digits(start)?
    };
    if bytes.get(end) == Some(&b'.') {
        end = digits(end + 1)?;
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        end = digits(end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-'))))?;
    }
    Some(end)
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.at..]
    }

    /// The next byte that is not white space.
    fn peek(&mut self) -> Option<u8> {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b' ' | b'\t' | b'\n' | b'\r') => self.at += 1,
                other => return other.copied(),
            }
        }
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    /// Whether another item follows, or else the end.
    fn goes_on(&mut self, end: u8) -> Option<bool> {
        if self.eat(b',') {
            Some(true)
        } else {
            self.eat(end).then_some(false)
        }
    }

    #[inline(always)]
    fn value(&mut self, depth: usize) -> Option<Value> {
        match self.peek()? {
            b'"' => Some(Value::String(self.string()?.into_owned())),
            b'[' | b'{' if depth == MAX_DEPTH => self.skip_container(),
            b'[' => self.list(depth),
            b'{' => self.object(depth),
            b't' => self.word("true", Value::Bool(true)),
            b'f' => self.word("false", Value::Bool(false)),
            b'n' => self.word("null", Value::Null),
            _ => self.number(),
        }
    }

    fn list(&mut self, depth: usize) -> Option<Value> {
        self.at += 1;
        let mut goes_on = !self.eat(b']');
        let mut items = Vec::with_capacity(usize::from(goes_on));
        while goes_on {
            items.push(self.value(depth + 1)?);
            goes_on = self.goes_on(b']')?;
        }
        Some(Value::List(items))
    }

    fn object(&mut self, depth: usize) -> Option<Value> {
        self.at += 1;
        let mut entries = Vec::new();
        let mut goes_on = !self.eat(b'}');
        while goes_on {
            // A description's members are the commonest keys, and need no copy.
            let key = self.key()?;
            let known = MEMBERS.iter().find(|&&it| it == key);
            let key: Text = known.map_or_else(|| key.into_owned().into(), |&it| it.into());
            if entries.is_empty() {
                // Room for a description, or for its details. Further down, objects may be a great many.
                entries.reserve_exact(if key == "category" {
                    12
                } else if depth <= 1 {
                    4
                } else {
                    2
                });
            }
            entries.push((key, self.value(depth + 1)?));
            goes_on = self.goes_on(b'}')?;
        }
        Some(Value::Map(Map::from_entries(entries)))
    }

    #[inline(always)]
    fn key(&mut self) -> Option<Cow<'a, str>> {
        self.peek().filter(|&it| it == b'"')?;
        self.string().filter(|_| self.eat(b':'))
    }

    /// Checks a container of any depth without recursion, and gives an empty one.
    fn skip_container(&mut self) -> Option<Value> {
        let empty = if self.peek()? == b'[' {
            Value::List(Vec::new())
        } else {
            Map::new().into()
        };
        let mut ends = Vec::new();
        loop {
            if ends.last() == Some(&b'}') {
                self.key()?;
            }
            if let opening @ (b'[' | b'{') = self.peek()? {
                self.at += 1;
                let end = if opening == b'[' { b']' } else { b'}' };
                if !self.eat(end) {
                    ends.push(end);
                    continue;
                }
            } else {
                self.value(0)?;
            }
            while ends
                .last()
                .map_or(Some(false), |&end| self.goes_on(end))
                .map(|it| !it)?
            {
                if ends.pop().is_none() {
                    return Some(empty);
                }
            }
        }
    }

    fn word(&mut self, word: &str, value: Value) -> Option<Value> {
        self.rest().starts_with(word.as_bytes()).then(|| {
            self.at += word.len();
            value
        })
    }

    fn number(&mut self) -> Option<Value> {
        let text = &self.text[self.at..self.at + number_length(self.rest())?];
        self.at += text.len();
        Some(match text.parse::<i64>() {
            Ok(whole) if whole.unsigned_abs() <= MAX_INTEGER => Value::Number(whole as f64),
            _ if text.contains(['.', 'e', 'E']) => text.parse::<f64>().ok()?.into(),
            _ => text.into(),
        })
    }

    #[inline(always)]
    fn string(&mut self) -> Option<Cow<'a, str>> {
        self.at += 1;
        Some(match self.plain_text()? {
            (whole, true) => whole.into(),
            (start, false) => self.escaped_string(start)?.into(),
        })
    }

    /// The text up to an escape or to the string's end, and whether it was the end.
    #[inline(always)]
    fn plain_text(&mut self) -> Option<(&'a str, bool)> {
        let rest = self.text.get(self.at..)?;
        let (plain, further) = rest.split_at(plain_length(rest.as_bytes()));
        self.at += plain.len() + 1;
        match further.as_bytes().first()? {
            b'"' => Some((plain, true)),
            b'\\' => Some((plain, false)),
            _ => None,
        }
    }

    #[cold]
    fn escaped_string(&mut self, start: &str) -> Option<String> {
        let mut text = start.to_owned();
        loop {
            text.push(self.escape()?);
            let (plain, is_end) = self.plain_text()?;
            text.push_str(plain);
            if is_end {
                return Some(text);
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        let letter = *self.rest().first()?;
        self.at += 1;
        Some(match letter {
            b'"' | b'\\' | b'/' => letter.into(),
            b'b' => '\u{8}',
            b'f' => '\u{c}',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'u' => {
                let mut code = unit(self.rest())?;
                self.at += 4;
                let next = self.rest().strip_prefix(b"\\u").and_then(unit);
                if let (0xd800..0xdc00, Some(low @ 0xdc00..0xe000)) = (code, next) {
                    code = 0x10000 + ((code - 0xd800) << 10) + low - 0xdc00;
                    self.at += 6;
                }
                char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
            }
            _ => return None,
        })
    }
}

/// Four hexadecimal digits.
fn unit(bytes: &[u8]) -> Option<u32> {
    bytes.get(..4)?.iter().try_fold(0, |code, &digit| {
        Some(code * 16 + char::from(digit).to_digit(16)?)
    })
}
