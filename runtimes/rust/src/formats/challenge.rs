//! Reads `WWW-Authenticate` (RFC 9110, section 11.6.1).

use std::collections::HashMap;

use super::head::BLANKS;

const MAX_BYTES: usize = 16 * 1024;

/// The parameters of the first Bearer challenge, by lower-case names, as far as the header makes sense.
pub(super) fn bearer_parameters(header: &str) -> HashMap<String, String> {
    let mut parameters = None::<HashMap<_, _>>;
    let mut rest = if header.len() > MAX_BYTES { "" } else { header };
    loop {
        let (gap, part) = split_while(rest, |c| " \t,".contains(c));
        if let Some((name, value, further)) = parameter(part) {
            if let Some(parameters) = &mut parameters {
                parameters.insert(name.to_ascii_lowercase(), value);
            }
            rest = further;
            continue;
        }
        // A bare word is a scheme, or the token68 that may follow one.
        let (word, further) = split_while(part, |c| !" \t,\"".contains(c));
        let is_scheme = rest.len() == header.len() || gap.contains(',');
        if word.is_empty() || is_scheme && parameters.is_some() {
            return parameters.unwrap_or_default();
        } else if is_scheme && word.eq_ignore_ascii_case("bearer") {
            parameters = Some(HashMap::new());
        }
        rest = further;
    }
}

fn split_while(text: &str, fits: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !fits(c)).unwrap_or(text.len()))
}

fn parameter(text: &str) -> Option<(&str, String, &str)> {
    let (name, rest) = split_while(text, super::head::is_token_character);
    let rest = rest
        .trim_start_matches(BLANKS)
        .strip_prefix('=')
        .filter(|_| !name.is_empty())?;
    let rest = rest.trim_start_matches(BLANKS);
    let Some(quoted) = rest.strip_prefix('"') else {
        let (bare, further) = split_while(rest, |c| !" \t,\"=".contains(c));
        return (!bare.is_empty()).then(|| (name, bare.to_owned(), further));
    };
    let (mut characters, mut value) = (quoted.chars(), String::new());
    loop {
        match characters.next()? {
            '"' => return Some((name, value, characters.as_str())),
            '\\' => value.push(characters.next()?),
            other => value.push(other),
        }
    }
}
