use crate::values::limits::MAX_INTEGER;

const MAX_LENGTH: usize = 64;

/// Reads a Go duration such as `1m30.5s`, or protobuf's, as milliseconds, rounded up.
pub(crate) fn parse_duration(text: &str) -> Option<u64> {
    let mut rest = text.strip_prefix('+').unwrap_or(text);
    if rest.is_empty() || text.len() > MAX_LENGTH {
        return None;
    } else if rest == "0" {
        return Some(0);
    }
    let (mut total, is_numeral) = (0u128, |c: char| c.is_ascii_digit() || c == '.');
    while !rest.is_empty() {
        let (number, further) = rest.split_at(rest.find(|c| !is_numeral(c))?);
        let unit;
        (unit, rest) = further.split_at(further.find(is_numeral).unwrap_or(further.len()));
        total = total.checked_add(nanoseconds(number, unit)?)?;
    }
    total
        .div_ceil(1_000_000)
        .try_into()
        .ok()
        .filter(|&it| it <= MAX_INTEGER)
}

fn nanoseconds(number: &str, unit: &str) -> Option<u128> {
    let unit: u128 = match unit {
        "ns" => 1,
        "us" | "µs" | "μs" => 1000,
        "ms" => 1_000_000,
        "s" => 1_000_000_000,
        "m" => 60_000_000_000,
        "h" => 3_600_000_000_000,
        _ => return None,
    };
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    // From the last digit on, which is exact however many there are.
    let mut digits = fraction.chars().rev();
    let part = digits.try_fold(0, |part, digit| {
        Some((part + unit * u128::from(digit.to_digit(10)?)) / 10)
    })?;
    format!("0{whole}")
        .parse::<u128>()
        .ok()?
        .checked_mul(unit)?
        .checked_add(part)
}

/// Reads a count of seconds, which may have a fraction, as milliseconds.
pub(crate) fn parse_seconds(text: &str) -> Option<u64> {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit());
    text.splitn(2, '.')
        .all(is_digits)
        .then(|| parse_duration(&format!("{text}s")))?
}

/// Text that both Go and protobuf's JSON form read, such as `90.500s`.
pub(crate) fn write_duration(milliseconds: u64) -> String {
    match (milliseconds / 1000, milliseconds % 1000) {
        (seconds, 0) => format!("{seconds}s"),
        (seconds, fraction) => format!("{seconds}.{fraction:03}s"),
    }
}
