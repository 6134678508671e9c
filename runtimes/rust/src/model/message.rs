use super::definition::Definition;
use crate::json::write::canonical;
use crate::values::Text;
use crate::values::value::{Map, Value};

impl Definition {
    pub(crate) fn message_for(&self, details: &Map) -> Text {
        let rendered = Some(render(self.message, details)).filter(|text| !text.is_empty());
        rendered.unwrap_or_else(|| self.category.row().message.into())
    }
}

/// A message or a hint, from typed details.
pub(crate) fn render(template: &'static str, details: &Map) -> Text {
    let (mut text, mut rest) = (String::new(), template);
    while let Some(at) = rest.bytes().position(|it| it == b'{' || it == b'}') {
        text.reserve(rest.len() + 32);
        text.push_str(&rest[..at]);
        let (brace, after) = rest[at..].split_at(1);
        match after.split_once('}') {
            Some((path, further)) if brace == "{" && !after.starts_with('{') => {
                let mut steps = path.split('.');
                let detail = steps.next().and_then(|name| details.get(name));
                let value = steps.fold(detail, |value, step| value?.as_map()?.get(step));
                push_value(&mut text, value.unwrap_or(&Value::Null));
                rest = further;
            }
            _ => {
                text.push_str(brace);
                rest = after.strip_prefix(brace).unwrap_or(after);
            }
        }
    }
    if text.is_empty() {
        rest.into()
    } else {
        (text + rest).into()
    }
}

fn push_value(text: &mut String, value: &Value) {
    match value {
        Value::Null => {}
        Value::String(string) => text.push_str(string),
        Value::List(items) => {
            for (at, item) in items.iter().enumerate() {
                text.push_str(if at == 0 { "" } else { ", " });
                push_value(text, item);
            }
        }
        _ => text.push_str(&canonical(value)),
    }
}
