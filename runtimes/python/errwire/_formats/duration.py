import re

from .._core.values.limits import MAX_INTEGER

_NANOSECONDS = {"ns": 1, "us": 10**3, "µs": 10**3, "μs": 10**3, "ms": 10**6, "s": 10**9, "m": 60 * 10**9}
_NANOSECONDS["h"] = 60 * _NANOSECONDS["m"]
_TERM = re.compile(r"(\d*)(?:\.(\d*))?([^\d.]+)", re.ASCII)
_SECONDS = re.compile(r"\d+(\.\d+)?", re.ASCII)
_MAX_LENGTH = 64


def parse_duration(text: str) -> int | None:
    """Reads a Go duration such as `1m30.5s`, or protobuf's, as milliseconds, rounded up."""
    if not 0 < len(text) <= _MAX_LENGTH:
        return None
    if text in ("0", "+0"):
        return 0
    at, total = int(text[0] == "+"), 0
    while term := _TERM.match(text, at):
        whole, fraction, unit = term.groups("")
        if unit not in _NANOSECONDS or not (whole or fraction):
            return None
        total += int(whole + fraction) * _NANOSECONDS[unit] // 10 ** len(fraction)
        at = term.end()
        if at == len(text):
            milliseconds = -(-total // 10**6)
            return milliseconds if milliseconds <= MAX_INTEGER else None
    return None


def parse_seconds(text: str) -> int | None:
    """Reads a count of seconds, which may have a fraction, as milliseconds."""
    return parse_duration(f"{text}s") if _SECONDS.fullmatch(text) else None
