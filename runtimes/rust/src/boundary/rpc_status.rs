use super::Answer;
use crate::binary::read_status::DESCRIPTION_TYPE;
use crate::binary::write::Message;
use crate::formats::duration::parse_duration;
use crate::formats::rpc_details::{TYPE_PREFIX, standard_details};
use crate::formats::rpc_messages::fields_of;
use crate::formats::rules::Field;
use crate::values::limits::clip;
use crate::write::describe::Description;
use crate::write::shed::shed;
use crate::{Audience, Map, Value};

// Java and C-core peers reset the stream above 8 KiB, and the caller then sees the wrong error.
const TRAILER_BUDGET: usize = 7 * 1024;
const LEAST_BUDGET: usize = 2 * 1024;
/// The names of errwire's five trailers, 32 bytes for each, the code, the correlation ID and the delay.
const FIXED_SIZE: usize = 80 + 5 * 32 + 2 + 128 + 10;
const MAX_MESSAGE_BYTES: usize = 512;
const MAX_DESCRIBED_MESSAGE_BYTES: usize = 2 * 1024;

/// What a failed gRPC call ends with.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RpcStatus {
    /// For `grpc-status`.
    pub code: i32,
    /// For `grpc-message`.
    pub message: String,
    /// The whole `google.rpc.Status`, for `grpc-status-details-bin`.
    pub details: Vec<u8>,
}

impl RpcStatus {
    fn size_as_sent(&self) -> usize {
        let escaped = self
            .message
            .bytes()
            .filter(|it| !it.is_ascii_alphanumeric())
            .count();
        FIXED_SIZE + self.message.len() + 2 * escaped + self.details.len().div_ceil(3) * 4
    }
}

impl Answer {
    /// The answer for gRPC. It fits into the trailers, beside those that the service stated.
    pub fn rpc_status(&self) -> RpcStatus {
        let budget = TRAILER_BUDGET
            .saturating_sub(self.stated_size)
            .max(LEAST_BUDGET);
        let translation = self
            .translation
            .as_ref()
            .filter(|_| self.names_languages)
            .map(|it| {
                let message = clip(&it.message, MAX_MESSAGE_BYTES);
                (
                    "google.rpc.LocalizedMessage",
                    Map::new()
                        .with("locale", it.locale)
                        .with("message", &*message),
                )
            });
        let write = |error: &Description<'_>| {
            let code = error.closest_category().grpc_code();
            let message = clip(&error.message, MAX_MESSAGE_BYTES).into_owned();
            let mut status = Message::new(budget);
            status.number(1, code as u64);
            status.text(2, &message);
            for (name, fields) in standard_details(error).iter().chain(&translation) {
                pack(&mut status, name, |it| {
                    write_fields(it, fields, fields_of(name).unwrap_or_default())
                });
            }
            // Gateways choke on types that they do not know.
            if self.audience == Audience::Internal {
                pack(&mut status, DESCRIPTION_TYPE, |it| it.description(error));
            }
            RpcStatus {
                code,
                message,
                details: status.bytes,
            }
        };
        let mut description = self.describe();
        // No more than these could ever fit, and each attempt would restate them all.
        description.violations =
            &description.violations[..description.violations.len().min(budget)];
        shed(description, MAX_DESCRIBED_MESSAGE_BYTES, &write, &|it| {
            it.size_as_sent() < budget
        })
    }
}

fn pack(status: &mut Message, type_name: &str, write: impl FnOnce(&mut Message)) {
    status.nested(3, |any| {
        any.text(1, &[TYPE_PREFIX, type_name].concat());
        any.nested(2, write);
    });
}

/// Writes a message from its JSON form.
fn write_fields(message: &mut Message, values: &Map, layout: &[Field]) {
    for (number, field) in (1..).zip(layout) {
        match values.get(field.name) {
            Some(Value::String(text)) if field.holds == "duration" => {
                message.nested(number, |it| {
                    let delay = parse_duration(text).unwrap_or_default();
                    let parts = (1..).zip([delay / 1000, delay % 1000 * 1_000_000]);
                    parts
                        .filter(|part| part.1 > 0)
                        .for_each(|(number, part)| it.number(number, part));
                })
            }
            Some(Value::String(text)) => message.text(number, text),
            Some(Value::Map(entries)) => {
                message.repeated(number, entries.iter(), |it, (key, text)| {
                    it.string(1, key);
                    it.string(2, text.as_str().unwrap_or_default());
                })
            }
            Some(Value::List(items)) => {
                let items = items.iter().filter_map(Value::as_map);
                message.repeated(number, items, |it, item| {
                    write_fields(it, item, field.fields)
                });
            }
            _ => {}
        }
    }
}
