//! Reads the protobuf wire format. Stock parsers refuse ill-formed text and deep messages.

use crate::json::parse::text_of;
use crate::values::limits::Refusal;

pub(crate) const NO_MESSAGE: Refusal = "it is not a protobuf message";

const MAX_GROUP_LEVELS: u32 = 100;

/// A field's content, by its wire type.
pub(crate) enum Content<'a> {
    /// It is read only when it is asked for, since an unknown field's may be of any length.
    Varint(&'a [u8]),
    Delimited(&'a [u8]),
    #[cfg_attr(not(feature = "binary"), expect(dead_code))]
    Fixed64([u8; 8]),
    Other,
}

pub(crate) fn text(bytes: &[u8]) -> String {
    text_of(bytes).into_owned()
}

pub(crate) fn varint(bytes: &[u8]) -> Result<u64, Refusal> {
    let value = || {
        bytes
            .iter()
            .rev()
            .fold(0, |value, byte| value << 7 | u64::from(byte & 0x7f))
    };
    (bytes.len() <= 10).then(value).ok_or(NO_MESSAGE)
}

/// The fields of one message, each with its number.
pub(crate) struct Fields<'a>(pub &'a [u8]);

impl<'a> Fields<'a> {
    pub fn next(&mut self) -> Result<Option<(usize, Content<'a>)>, Refusal> {
        if self.0.is_empty() {
            return Ok(None);
        }
        let tag = self.tag()?;
        Ok(Some((tag as usize >> 3, self.content(tag, 0)?)))
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8], Refusal> {
        self.0.split_off(..length).ok_or(NO_MESSAGE)
    }

    fn varint_bytes(&mut self) -> Result<&'a [u8], Refusal> {
        self.take(self.0.iter().take_while(|&&byte| byte > 0x7f).count() + 1)
    }

    fn tag(&mut self) -> Result<u32, Refusal> {
        let bytes = self.varint_bytes()?;
        u32::try_from(varint(bytes)?)
            .ok()
            .filter(|&tag| tag >= 8 && bytes.len() <= 5)
            .ok_or(NO_MESSAGE)
    }

    fn content(&mut self, tag: u32, level: u32) -> Result<Content<'a>, Refusal> {
        Ok(match tag & 7 {
            0 => Content::Varint(self.varint_bytes()?),
            1 => Content::Fixed64(self.take(8)?.try_into().or(Err(NO_MESSAGE))?),
            2 => {
                let length = varint(self.varint_bytes()?)? as u32;
                Content::Delimited(self.take(length as usize)?)
            }
            3 if level < MAX_GROUP_LEVELS => loop {
                match self.tag()? {
                    end if end == tag + 1 => break Content::Other,
                    inner => self.content(inner, level + 1)?,
                };
            },
            5 => self.take(4).map(|_| Content::Other)?,
            _ => return Err(NO_MESSAGE),
        })
    }
}
