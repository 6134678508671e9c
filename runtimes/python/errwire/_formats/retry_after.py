import math
import re
from datetime import UTC, datetime

from .duration import parse_seconds
from .head import BLANKS

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_TIME = r"(?P<hour>[01]\d|2[0-3]):(?P<minute>[0-5]\d):(?P<second>[0-5]\d|60)"
# The three forms of RFC 9110, section 5.6.7. `email.utils` takes far more than these for a date.
_DATES = [
    re.compile(pattern, re.ASCII | re.IGNORECASE)
    for pattern in (
        rf"[a-z]{{3,9}}, (?P<day>\d\d?)[ -](?P<month>[a-z]{{3}})[ -](?P<year>[1-9]\d{{3}}|\d\d) {_TIME} (GMT|UTC)",
        rf"[a-z]{{3}} (?P<month>[a-z]{{3}})  ?(?P<day>\d\d?) {_TIME} (?P<year>[1-9]\d{{3}})",
    )
]


def parse_retry_after(value: str, sent: str = "") -> int | None:
    """The delay that `Retry-After` asks for, in milliseconds.

    A date counts from the response's own `Date` where there is one, so that the two clocks need not agree.
    """
    then = _parse_date(value)
    if then is None:
        return parse_seconds(value.strip(BLANKS))
    now = _parse_date(sent)
    return max(0, math.ceil(1000 * (then - (datetime.now(UTC).timestamp() if now is None else now))))


def _parse_date(text: str) -> float | None:
    parts = next(filter(None, (pattern.fullmatch(text.strip(BLANKS)) for pattern in _DATES)), None)
    if parts is None:
        return None
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        # Two digits stand for the year that is at most 50 years ahead.
        latest = datetime.now(UTC).year + 50
        year = latest - (latest - year) % 100
    try:
        month = _MONTHS.index(parts["month"].lower()) + 1
        moment = datetime(year, month, int(parts["day"]), int(parts["hour"]), int(parts["minute"]), tzinfo=UTC)
    except ValueError:
        return None
    return moment.timestamp() + int(parts["second"])
