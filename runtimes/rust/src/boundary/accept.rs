//! `Accept` and `Accept-Language`.

/// The items of a list header in lower case. A weight that cannot be read refuses its item.
fn weights(header: &str) -> Vec<(String, f64)> {
    let weigh = |part: &str| {
        let mut pieces = part.split(';').map(str::trim);
        let item = pieces.next().filter(|item| !item.is_empty())?;
        let stated = pieces.find_map(|it| it.strip_prefix("q=")).unwrap_or("1");
        let is_plain = stated.bytes().all(|it| it.is_ascii_digit() || it == b'.');
        let weight = stated
            .parse::<f64>()
            .ok()
            .filter(|&weight| is_plain && weight > 0.0)?;
        Some((item.to_owned(), weight.min(1.0)))
    };
    without_quoted(header)
        .to_lowercase()
        .split(',')
        .filter_map(weigh)
        .collect()
}

/// Quoted parameters may hold commas and semicolons, and say nothing that matters here.
fn without_quoted(header: &str) -> String {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let stays = |&character: &char| {
        match character {
            _ if is_escaped => is_escaped = false,
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => is_escaped = character == '\\',
            _ => return true,
        }
        false
    };
    header.chars().filter(stays).collect()
}

/// Whether `Accept` names problem documents, and wants them no less than plain JSON.
pub(super) fn prefers_problem(accept: &str) -> bool {
    let items = weights(accept);
    let weight = |name: &str| {
        items
            .iter()
            .filter(|it| it.0 == name)
            .fold(0.0, |most, it| it.1.max(most))
    };
    let problem = weight("application/problem+json");
    problem > 0.0 && problem >= weight("application/json")
}

/// The tags of `Accept-Language`, the most wanted first.
pub(super) fn accepted_languages(header: &str) -> Vec<String> {
    let mut items = weights(header);
    items.sort_by(|a, b| b.1.total_cmp(&a.1));
    items.into_iter().map(|it| it.0).collect()
}
