use crate::formats::write::{Format, write_body};
use crate::model::error::Error;
use crate::write::describe::{Audience, Description};

/// Writes the whole error as JSON, for the internal audience. What it writes always decodes.
pub fn encode(error: &Error) -> String {
    Encoder::new(Audience::Internal).json(error)
}

/// Writes errors for one audience. What it writes is within the limits, so it always decodes.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Encoder {
    audience: Audience,
    format: Format,
    with_stacks: bool,
    masked: bool,
}

impl Encoder {
    /// Writes the native form, with stacks where the audience gets them.
    pub const fn new(audience: Audience) -> Self {
        Self {
            audience,
            format: Format::Native,
            with_stacks: true,
            masked: false,
        }
    }

    /// Whether stacks are written, those of restored errors too.
    pub const fn stacks(self, with_stacks: bool) -> Self {
        Self {
            with_stacks,
            ..self
        }
    }

    /// Replaces sensitive details, as a log needs.
    pub const fn masked(self) -> Self {
        Self {
            masked: true,
            ..self
        }
    }

    /// The format that [`Encoder::json`] writes.
    pub const fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// The error as JSON.
    pub fn json(&self, error: &Error) -> String {
        write_body(self.describe(error), self.format)
    }

    /// The error as the protobuf message `errwire.v1.ErrorDescription`.
    #[cfg(feature = "binary")]
    pub fn binary(&self, error: &Error) -> Vec<u8> {
        crate::binary::write::write_within_limit(self.describe(error))
    }

    fn describe<'a>(&self, error: &'a Error) -> Description<'a> {
        let description = Description::of(error, self.audience, self.with_stacks);
        if self.masked {
            description.masked()
        } else {
            description
        }
    }
}

impl Error {
    /// The whole error as JSON, with sensitive details masked: what a structured logger should get.
    pub fn to_log_json(&self) -> String {
        Encoder::new(Audience::Internal).masked().json(self)
    }
}
