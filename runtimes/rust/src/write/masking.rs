//! The mark of sensitive details, as a description is written.

use std::borrow::Cow;

use super::describe::Description;
use crate::json::write::Writer;
use crate::model::sensitive::{CARRIED_MARK, MASK, mask_details};
use crate::values::limits::MAX_BYTES;
use crate::values::value::Map;

impl Description<'_> {
    /// The details with the mark among them, for formats that have no member for it.
    pub fn marked_details(&self) -> Map {
        let mut details = (*self.details).clone();
        if !details.is_empty() && !self.sensitive.is_empty() {
            details.insert(CARRIED_MARK, self.sensitive.join(","));
        }
        details
    }

    /// Replaces the sensitive values at every level.
    pub fn masked(mut self) -> Self {
        // Masking copies, and causes may share one vast error.
        let mut room = 4 * MAX_BYTES;
        self.truncated |= self.mask(&mut room);
        self
    }

    fn mask(&mut self, room: &mut usize) -> bool {
        let mut cut = false;
        if !self.sensitive.is_empty() {
            let mut size = Writer::new(*room);
            size.map(&self.details);
            size.map(&self.context);
            cut = size.is_full();
            *room = room.saturating_sub(size.text.len());
            if cut {
                (self.details, self.context) = (Cow::default(), Cow::default());
            }
            mask_details(
                self.details.to_mut(),
                self.sensitive.iter().map(|path| &**path),
            );
            if self.context.get("malformed_details").is_some() {
                self.context.to_mut().insert("malformed_details", MASK);
            }
        }
        self.causes
            .iter_mut()
            .fold(cut, |cut, cause| cause.mask(room) || cut)
    }
}
