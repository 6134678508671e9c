use super::read::restore_binary;
use crate::formats::head::NO_HEAD;
use crate::formats::protobuf::{Content, Fields, text, varint};
use crate::formats::response_headers::AS_CORRELATION_ID;
use crate::formats::rpc_details::read_standard_details;
use crate::formats::rpc_messages::{read_pair, type_name_of, unpack};
use crate::read::restore::{restore_foreign, unreadable};
use crate::values::limits::{MAX_BYTES, Refusal, TOO_LARGE};
use crate::{Catalog, Category, Error, Value};

pub(crate) const DESCRIPTION_TYPE: &str = "errwire.v1.ErrorDescription";

/// A `google.rpc.Status` whose details are still packed.
#[derive(Default)]
pub(crate) struct Status<'a> {
    pub code: i32,
    pub message: String,
    pub details: Vec<(String, &'a [u8])>,
}

impl<'a> Status<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self, Refusal> {
        if bytes.len() > MAX_BYTES {
            return Err(TOO_LARGE);
        }
        let (mut status, mut fields) = (Self::default(), Fields(bytes));
        while let Some(field) = fields.next()? {
            match field {
                (1, Content::Varint(it)) => {
                    status.code = (varint(it)? as i64).try_into().unwrap_or(-1)
                }
                (2, Content::Delimited(it)) => status.message = text(it),
                (3, Content::Delimited(it)) => {
                    let [url, value] = read_pair(it)?;
                    status
                        .details
                        .push((type_name_of(&text(url)).to_owned(), value));
                }
                _ => {}
            }
        }
        Ok(status)
    }

    /// `sent_id` is the correlation ID of the call's metadata.
    pub fn restore(self, sent_id: &str, catalogs: &[&Catalog]) -> Error {
        let described = self.details.iter().find(|it| it.0 == DESCRIPTION_TYPE);
        let whole = described.and_then(|it| restore_binary(it.1, catalogs).ok());
        if let Some(whole) = whole.filter(|it| {
            Category::closest(it.category_name(), it.status()).grpc_code() == self.code
        }) {
            return whole;
        }
        let unpacked = self
            .details
            .iter()
            .filter_map(|(name, bytes)| Some((&**name, unpack(name, bytes)?)));
        let mut draft = read_standard_details(unpacked);
        draft.insert("category", Category::from_grpc_code(self.code).name());
        let sent_id =
            Some(Value::from(sent_id)).filter(|it| AS_CORRELATION_ID.of(it, &NO_HEAD).is_some());
        for (member, value) in [
            ("message", Value::from(self.message)),
            ("correlation_id", sent_id.into()),
        ] {
            if draft.text(member).is_none() {
                draft.insert(member, value);
            }
        }
        restore_foreign(draft, catalogs).unwrap_or_else(unreadable)
    }
}
