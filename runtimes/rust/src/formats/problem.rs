//! RFC 9457.

use crate::generated::phrases::PHRASES;
use crate::json::write::Writer;
use crate::values::value::Map;
use crate::write::describe::Description;

pub(super) const PROBLEM_JSON: &str = "application/problem+json";

/// A status that has none takes that of its class, as RFC 9110 tells clients to.
pub(super) fn reason_phrase(status: u16) -> &'static str {
    let phrase = |status| PHRASES.iter().find(|it| it.0 == status);
    phrase(status)
        .or_else(|| phrase(status / 100 * 100))
        .map_or("", |it| it.1)
}

pub(super) fn write_problem(writer: &mut Writer, error: &Description<'_>) {
    writer.text.push_str("{\"type\":");
    writer.string(if error.help_url.is_empty() {
        "about:blank"
    } else {
        &error.help_url
    });
    writer.text_member(",\"title\":", reason_phrase(error.status));
    writer.text.push_str(",\"status\":");
    writer.integer(error.status.into());
    writer.text_member(",\"detail\":", &error.message);
    writer.text_member(",\"category\":", &error.category);
    writer.text_member(",\"code\":", &error.code);
    writer.text_member(",\"error_type\":", &error.type_name);
    writer.other_members(error, &["title", "detail", "error_type"]);
}

/// The description that `write_problem` was given.
pub(super) fn from_problem(mut document: Map) -> Map {
    document.remove("title");
    for (theirs, ours) in [("detail", "message"), ("error_type", "type")] {
        let value = document.remove(theirs);
        document.insert(ours, value);
    }
    document
}
