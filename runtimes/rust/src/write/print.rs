//! How an error is printed for an operator.

use std::fmt::{self, Write};

use super::describe::{Audience, Description};
use super::shed::shed;
use crate::json::write::Writer;
use crate::model::error::Error;
use crate::model::probe::announce;
use crate::values::limits::{MAX_BYTES, MAX_LEVELS};

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        announce(&|| self.clone());
        if !f.alternate() {
            return f.pad(self.message());
        }
        let chain =
            std::iter::successors(Some(self), |it| it.causes().first()).take(MAX_LEVELS + 1);
        let texts = chain.flat_map(|it| it.operations().chain([it.message()]));
        texts
            .enumerate()
            .try_for_each(|(at, text)| write!(f, "{}{text}", if at == 0 { "" } else { ": " }))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let write = |description: &Description<'_>| {
            let mut text = String::new();
            print_tree(&mut text, description, "", "");
            text
        };
        let description = Description::of(self, Audience::Internal, true).masked();
        f.write_str(&shed(description, MAX_BYTES, &write, &|text| {
            text.len() <= MAX_BYTES
        }))
    }
}

fn lines_of(error: &Description<'_>) -> Vec<String> {
    let Description {
        type_name,
        domain,
        code,
        category,
        status,
        message,
        ..
    } = error;
    let name = if type_name.is_empty() {
        String::new()
    } else {
        format!("{type_name} ")
    };
    let slash = if domain.is_empty() { "" } else { "/" };
    let mut lines = vec![format!(
        "{name}[{domain}{slash}{code}, {category} {status}]: {message}"
    )];
    lines.extend(
        error
            .operations
            .iter()
            .rev()
            .map(|operation| format!("while: {operation}")),
    );
    let json = |is_stated: bool, write: &dyn Fn(&mut Writer)| {
        let mut writer = Writer::new(MAX_BYTES);
        if is_stated {
            write(&mut writer);
        }
        writer.text
    };
    let data = [
        ("correlation_id", error.correlation_id.to_string()),
        (
            "details",
            json(!error.details.is_empty(), &|it| it.map(&error.details)),
        ),
        (
            "violations",
            json(!error.violations.is_empty(), &|it| {
                it.violations(error.violations)
            }),
        ),
        (
            "context",
            json(!error.context.is_empty(), &|it| it.map(&error.context)),
        ),
        (
            "retry_after_ms",
            error
                .retry_after_ms
                .map(|it| it.to_string())
                .unwrap_or_default(),
        ),
        ("hint", error.hint.to_string()),
        (
            "truncated",
            if error.truncated {
                "true".to_owned()
            } else {
                String::new()
            },
        ),
    ];
    lines.extend(
        data.iter()
            .filter(|it| !it.1.is_empty())
            .map(|(key, text)| format!("{key}: {text}")),
    );
    // V8 repeats the name and the message above the frames.
    let stack = error.stack_trace.trim_end();
    let frames = &stack[stack.find("\n    at ").map_or(0, |at| at + 1)..];
    lines.extend(Some(frames.to_owned()).filter(|it| !it.is_empty()));
    lines
}

/// Every line but an error's first is indented, so that no text can pass for another error.
fn print_tree(text: &mut String, error: &Description<'_>, head: &str, trunk: &str) {
    let indent = if error.causes.is_empty() {
        "  "
    } else {
        "│ "
    };
    for (at, line) in lines_of(error).iter().flat_map(|it| it.lines()).enumerate() {
        if text.len() > MAX_BYTES {
            return;
        }
        text.extend(if at == 0 {
            [head, "", ""]
        } else {
            ["\n", trunk, indent]
        });
        for character in line.chars() {
            let steers = matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
            if steers || character.is_control() && character != '\t' {
                let _ = write!(text, "\\u{:04x}", u32::from(character));
            } else {
                text.push(character);
            }
        }
    }
    for (at, cause) in error.causes.iter().enumerate() {
        let (branch, below) = if at + 1 < error.causes.len() {
            ("├─ ", "│  ")
        } else {
            ("└─ ", "   ")
        };
        if text.len() <= MAX_BYTES {
            print_tree(
                text,
                cause,
                &format!("\n{trunk}{branch}"),
                &format!("{trunk}{below}"),
            );
        }
    }
}
