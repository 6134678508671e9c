//! Dates of the Gregorian calendar, as milliseconds since 1970.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

const DAY: i64 = 86_400_000;

fn is_leap(year: i64) -> bool {
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

fn month_lengths(year: i64) -> [i64; 12] {
    let february = 28 + i64::from(is_leap(year));
    [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
}

fn start_of_year(year: i64) -> i64 {
    let past = year - 1;
    let leap_days = past.div_euclid(4) - past.div_euclid(100) + past.div_euclid(400);
    (past * 365 + leap_days - 719_162) * DAY
}

pub(crate) fn year_of(moment: i64) -> i64 {
    let mut year = 1971 + moment.div_euclid(DAY * 146_097 / 400);
    while start_of_year(year) > moment {
        year -= 1;
    }
    year
}

/// The start of a day, if there is such a day.
pub(crate) fn start_of_day(year: i64, month: i64, day: i64) -> Option<i64> {
    let lengths = month_lengths(year);
    let (before, rest) = lengths.split_at_checked(usize::try_from(month - 1).ok()?)?;
    let days = before.iter().sum::<i64>() + day - 1;
    let exists = (1..=*rest.first()?).contains(&day);
    exists.then(|| start_of_year(year) + days * DAY)
}

/// Reads ASCII digits, and nothing else.
pub(crate) fn digits(text: &str) -> Option<i64> {
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().ok().filter(|_| is_plain)
}

/// Reads `HH:MM` as milliseconds.
pub(crate) fn hours_and_minutes(text: &str) -> Option<i64> {
    let (hours, minutes) = text.split_once(':').filter(|it| it.0.len() == 2)?;
    let (hours, minutes) = (digits(hours)?, digits(minutes)?);
    (text.len() == 5 && hours < 24 && minutes < 60).then(|| (hours * 60 + minutes) * 60_000)
}

/// Reads an RFC 3339 date-time.
pub(crate) fn parse(text: &str) -> Option<i64> {
    let (head, rest) = text.split_at_checked(19).filter(|it| it.0.is_ascii())?;
    let marks = [4, 7, 10, 16].map(|at| head.as_bytes()[at].to_ascii_uppercase());
    let second = digits(&head[17..]).filter(|&second| second < 60 && marks == *b"--T:")?;
    let day = start_of_day(
        digits(&head[..4])?,
        digits(&head[5..7])?,
        digits(&head[8..10])?,
    )?;
    let (fraction, zone) = match rest.strip_prefix('.') {
        Some(rest) => rest.split_at(
            rest.find(|c: char| !c.is_ascii_digit())
                .filter(|&n| n > 0)?,
        ),
        None => ("", rest),
    };
    let offset = match zone.split_at_checked(1)? {
        ("Z" | "z", "") => 0,
        ("+", offset) => hours_and_minutes(offset)?,
        ("-", offset) => -hours_and_minutes(offset)?,
        _ => return None,
    };
    let milliseconds = digits(&format!("{fraction:0<3.3}"))?;
    Some(day + hours_and_minutes(&head[11..16])? + second * 1000 + milliseconds - offset)
}

/// The wire form, within the years 0001 to 9999.
pub(crate) fn write(moment: i64) -> Option<String> {
    if !(start_of_year(1)..start_of_year(10_000)).contains(&moment) {
        return None;
    }
    let year = year_of(moment);
    let (mut month, mut day) = (1, (moment - start_of_year(year)) / DAY + 1);
    for length in month_lengths(year) {
        if day <= length {
            break;
        }
        (month, day) = (month + 1, day - length);
    }
    let time = moment.rem_euclid(DAY);
    let (hour, minute, second) = (time / 3_600_000, time / 60_000 % 60, time / 1000 % 60);
    let date = format!("{year:04}-{month:02}-{day:02}");
    Some(format!(
        "{date}T{hour:02}:{minute:02}:{second:02}.{:03}Z",
        time % 1000
    ))
}

pub(crate) fn milliseconds_of(time: SystemTime) -> i64 {
    match time.duration_since(UNIX_EPOCH) {
        Ok(since) => since.as_millis().try_into().unwrap_or(i64::MAX),
        Err(before) => -milliseconds_up(before.duration())
            .try_into()
            .unwrap_or(i64::MAX),
    }
}

pub(crate) fn milliseconds_up(duration: Duration) -> u128 {
    duration.as_nanos().div_ceil(1_000_000)
}

/// Gives nothing for a moment that the platform's clock cannot hold.
pub(crate) fn time_of(moment: i64) -> Option<SystemTime> {
    let distance = Duration::from_millis(moment.unsigned_abs());
    match moment {
        0.. => UNIX_EPOCH.checked_add(distance),
        _ => UNIX_EPOCH.checked_sub(distance),
    }
}
