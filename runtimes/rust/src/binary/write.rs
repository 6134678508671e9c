use crate::json::members::MEMBERS;
use crate::values::limits::MAX_BYTES;
use crate::write::describe::Description;
use crate::write::shed::shed;
use crate::{Map, Value};

pub(crate) fn write_within_limit(description: Description<'_>) -> Vec<u8> {
    let write = |error: &Description<'_>| {
        let mut message = Message::new(MAX_BYTES);
        message.description(error);
        message.bytes
    };
    shed(description, MAX_BYTES, &write, &|bytes| {
        bytes.len() <= MAX_BYTES
    })
}

/// Writes protobuf's wire format, and gives up soon after the bytes have passed a limit.
pub(crate) struct Message {
    pub bytes: Vec<u8>,
    limit: usize,
}

fn varint(mut value: u64) -> impl Iterator<Item = u8> {
    let length = (value | 1).ilog2() / 7 + 1;
    (1..=length).map(move |place| {
        let byte = value as u8 & 0x7f;
        value >>= 7;
        if place < length { byte | 0x80 } else { byte }
    })
}

impl Message {
    pub fn new(limit: usize) -> Self {
        Self {
            bytes: Vec::with_capacity(512),
            limit,
        }
    }

    fn tag(&mut self, number: usize, wire_type: u64) {
        self.bytes.extend(varint((number as u64) << 3 | wire_type));
    }

    pub fn number(&mut self, number: usize, value: u64) {
        self.tag(number, 0);
        self.bytes.extend(varint(value));
    }

    /// An empty text is not written.
    pub fn text(&mut self, number: usize, text: &str) {
        if !text.is_empty() {
            self.string(number, text);
        }
    }

    pub fn string(&mut self, number: usize, text: &str) {
        let taken = &text.as_bytes()[..text.len().min(self.limit + 1)];
        self.nested(number, |it| it.bytes.extend(taken));
    }

    pub fn nested(&mut self, number: usize, write: impl FnOnce(&mut Self)) {
        if self.bytes.len() > self.limit {
            return;
        }
        self.tag(number, 2);
        // Most lengths take one byte.
        let start = self.bytes.len();
        self.bytes.push(0);
        write(self);
        match self.bytes.len() - start - 1 {
            length @ ..0x80 => self.bytes[start] = length as u8,
            length => drop(self.bytes.splice(start..=start, varint(length as u64))),
        }
    }

    pub fn repeated<T>(
        &mut self,
        number: usize,
        items: impl IntoIterator<Item = T>,
        write: impl Fn(&mut Self, T),
    ) {
        for item in items {
            if self.bytes.len() > self.limit {
                return;
            }
            self.nested(number, |it| write(it, item));
        }
    }

    pub fn description(&mut self, error: &Description<'_>) {
        for (number, name) in (1..).zip(MEMBERS) {
            match name {
                "category" => self.text(number, &error.category),
                "status" => self.number(number, error.status.into()),
                "code" => self.text(number, &error.code),
                "message" => self.text(number, &error.message),
                "retryable" => self.number(number, error.retryable.into()),
                "domain" => self.text(number, &error.domain),
                "details" => self.stated(number, &error.details),
                "correlation_id" => self.text(number, &error.correlation_id),
                "violations" => self.repeated(number, error.violations, |it, violation| {
                    (1..)
                        .zip(violation.members())
                        .for_each(|(number, member)| it.text(number, member.1));
                }),
                "retry_after_ms" => error
                    .retry_after_ms
                    .into_iter()
                    .for_each(|it| self.number(number, it)),
                "hint" => self.text(number, &error.hint),
                "help_url" => self.text(number, &error.help_url),
                "truncated" if error.truncated => self.number(number, 1),
                "type" => self.text(number, &error.type_name),
                "causes" => self.repeated(number, &error.causes, Self::description),
                "cause" => self.text(number, error.cause()),
                "operations" => {
                    self.repeated(number, error.operations.iter().rev(), |it, operation| {
                        it.bytes.extend(operation.bytes().take(it.limit + 1));
                    })
                }
                "context" => self.stated(number, &error.context),
                "stack_trace" => self.text(number, error.stack_trace),
                "severity" => self.text(number, &error.severity),
                "visibility" => self.text(number, &error.visibility),
                _ => {}
            }
        }
        let mark = Map::new().with(
            "sensitive",
            error.sensitive.iter().map(|it| &**it).collect::<Value>(),
        );
        if !mark.is_empty() || !error.extensions.is_empty() {
            self.nested(MEMBERS.len() + 1, |it| {
                [&mark, error.extensions]
                    .into_iter()
                    .for_each(|map| it.object(map))
            });
        }
    }

    fn stated(&mut self, number: usize, map: &Map) {
        if !map.is_empty() {
            self.nested(number, |it| it.object(map));
        }
    }

    fn object(&mut self, map: &Map) {
        self.repeated(1, map.iter(), |entry, (key, value)| {
            entry.string(1, key);
            entry.nested(2, |it| it.value(value));
        });
    }

    fn value(&mut self, value: &Value) {
        match value {
            Value::Null => self.number(1, 0),
            Value::Number(number) => {
                self.tag(2, 1);
                self.bytes.extend(number.to_le_bytes());
            }
            Value::String(text) => self.string(3, text),
            Value::Bool(truth) => self.number(4, (*truth).into()),
            Value::Map(map) => self.nested(5, |it| it.object(map)),
            Value::List(items) => self.nested(6, |it| it.repeated(1, items, Self::value)),
        }
    }
}
