use std::time::SystemTime;

use super::duration::parse_seconds;
use super::pattern::Pattern;
use crate::values::timestamp::{digits, hours_and_minutes, milliseconds_of, start_of_day, year_of};

const MONTHS: [&str; 12] = [
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
];

// The three forms of RFC 9110, section 5.6.7.
const WITH_ZONE: &str =
    r"[a-z]{3,9}, \d\d?[ -][a-z]{3}[ -](?:[1-9]\d{3}|\d\d) \d\d:\d\d:\d\d (?:gmt|utc)";
const OF_C: &str = r"[a-z]{3} [a-z]{3}  ?\d\d? \d\d:\d\d:\d\d [1-9]\d{3}";

/// The delay that `Retry-After` asks for, in milliseconds.
///
/// A date counts from the response's own `Date` where there is one, so that the clocks need not agree.
pub(crate) fn parse_retry_after(value: &str, sent: &str) -> Option<u64> {
    let now = milliseconds_of(SystemTime::now());
    let Some(then) = parse_date(value, now) else {
        return parse_seconds(value);
    };
    Some(
        (then - parse_date(sent, now).unwrap_or(now))
            .try_into()
            .unwrap_or(0),
    )
}

fn parse_date(text: &str, now: i64) -> Option<i64> {
    let text = Some(text.to_ascii_lowercase()).filter(|it| !it.is_empty())?;
    let fits = |pattern| Pattern::new(pattern).whole(&text).is_some();
    let parts: Vec<_> = text
        .split([' ', '-'])
        .filter(|part| !part.is_empty())
        .collect();
    let (day, month, year, time) = match parts[..] {
        [_, day, month, year, time, _] if fits(WITH_ZONE) => (day, month, year, time),
        [_, month, day, time, year] if fits(OF_C) => (day, month, year, time),
        _ => return None,
    };
    // Two digits stand for the year that is at most 50 years ahead.
    let latest = year_of(now) + 50;
    let year = if year.len() == 2 {
        latest - (latest - digits(year)?) % 100
    } else {
        digits(year)?
    };
    let month = (1..).zip(MONTHS).find(|it| it.1 == month)?.0;
    let second = digits(&time[6..]).filter(|&second| second <= 60)?;
    Some(start_of_day(year, month, digits(day)?)? + hours_and_minutes(&time[..5])? + second * 1000)
}
