//! The native JSON form, written straight from a description.

use super::describe::Description;
use crate::json::write::Writer;
use crate::model::members::Violation;

impl Writer {
    pub fn description(&mut self, error: &Description<'_>) {
        self.text.push_str("{\"category\":");
        self.string(&error.category);
        self.text.push_str(",\"status\":");
        self.integer(error.status.into());
        self.text_member(",\"code\":", &error.code);
        self.text_member(",\"message\":", &error.message);
        self.text_member(",\"type\":", &error.type_name);
        self.other_members(error, &[]);
    }

    /// All that follows the category, the status, the code, the message and the type.
    pub fn other_members(&mut self, error: &Description<'_>, taken_names: &[&str]) {
        self.text.push_str(",\"retryable\":");
        self.boolean(error.retryable);
        self.text_member(",\"domain\":", &error.domain);
        if self.opens(",\"details\":", !error.details.is_empty()) {
            self.map(&error.details);
        }
        if self.opens(",\"sensitive\":", !error.sensitive.is_empty()) {
            self.list(error.sensitive, |it, path| it.string(path));
        }
        self.text_member(",\"correlation_id\":", &error.correlation_id);
        if self.opens(",\"violations\":", !error.violations.is_empty()) {
            self.violations(error.violations);
        }
        if let Some(delay) = error.retry_after_ms {
            self.text.push_str(",\"retry_after_ms\":");
            self.integer(delay as i64);
        }
        self.text_member(",\"hint\":", &error.hint);
        self.text_member(",\"help_url\":", &error.help_url);
        self.opens(",\"truncated\":true", error.truncated);
        self.text_member(",\"severity\":", &error.severity);
        self.text_member(",\"visibility\":", &error.visibility);
        if self.opens(",\"operations\":", !error.operations.is_empty()) {
            self.list(error.operations.iter().rev(), |it, operation| {
                it.string(operation)
            });
        }
        if self.opens(",\"context\":", !error.context.is_empty()) {
            self.map(&error.context);
        }
        self.text_member(",\"stack_trace\":", error.stack_trace);
        self.text_member(",\"cause\":", error.cause());
        if self.opens(",\"causes\":", !error.causes.is_empty()) {
            self.list(&error.causes, Self::description);
        }
        for entry in error
            .extensions
            .iter()
            .filter(|it| !taken_names.contains(&it.0))
        {
            if !self.opens(",", !self.is_full()) {
                break;
            }
            self.entry(entry);
        }
        self.text.push('}');
    }

    pub fn violations(&mut self, violations: &[Violation]) {
        self.list(violations, |writer, violation| {
            let stated = violation
                .members()
                .into_iter()
                .filter(|it| !it.1.is_empty());
            writer.sequence(['{', '}'], stated, |writer, (key, text)| {
                writer.string(key);
                writer.text_member(":", text);
            });
        });
    }

    #[inline]
    pub fn text_member(&mut self, head: &str, text: &str) {
        if self.opens(head, !text.is_empty()) {
            self.string(text);
        }
    }

    #[inline]
    fn opens(&mut self, head: &str, is_stated: bool) -> bool {
        if is_stated {
            self.text.push_str(head);
        }
        is_stated
    }
}
