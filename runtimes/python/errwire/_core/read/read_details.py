import re
from collections.abc import Mapping
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Any

from ..model.definition import Definition
from ..model.records import DECIMAL, Records, split_type
from ..values.json_text import parse_exactly
from ..values.limits import MAX_INTEGER
from ..values.value import to_value
from ..values.walk import Walk

_MISFIT: Any = object()
_NUMBER = re.compile(r"NaN|-?Infinity|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?", re.ASCII)
_INTEGER = re.compile(r"(-?)0*(\d{1,19})", re.ASCII)
_TIMESTAMP = re.compile(
    r"(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.(\d{1,3})\d*)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))",
    re.ASCII | re.IGNORECASE,
)
_FOUR_CENTURIES = timedelta(days=146097)
_NATIVE: dict[str, type] = {"string": str, "integer": int, "boolean": bool, "number": float}
_NATIVE |= {f"{name}?": native for name, native in _NATIVE.items()}


def read_details(definition: Definition, details: dict[str, Any], foreign: bool) -> dict[str, Any] | None:
    """Reads wire values as the types that a class declares.

    It gives the same object where nothing had to change, and `None` where they do not fit. `foreign` says that they
    came by a carrier which may hold only strings.
    """
    return _read_fields(definition.details, details, definition.records, foreign)


def _read_fields(
    fields: Mapping[str, str], details: dict[str, Any], records: Records, foreign: bool
) -> dict[str, Any] | None:
    typed = details
    for name, declared in fields.items():
        sent = details.get(name, _MISFIT)
        if type(sent) is _NATIVE.get(declared):
            continue
        absent = declared[-1] == "?" and (sent is None or sent is _MISFIT)
        value = _MISFIT if absent else _read_value(declared.removesuffix("?"), sent, records, foreign)
        if value is _MISFIT and not absent:
            return None
        if value is sent:
            continue
        if typed is details:
            typed = dict(details)
        if absent:
            del typed[name]
        else:
            typed[name] = value
    return typed


def _read_value(declared: str, value: Any, records: Records, foreign: bool) -> Any:
    text = value if isinstance(value, str) else ""
    is_number = type(value) in (int, float)
    match declared:
        case "string":
            return value if isinstance(value, str) else _MISFIT
        case "boolean":
            return value if isinstance(value, bool) else {"true": True, "false": False}.get(text.lower(), _MISFIT)
        case "number":
            return float(value) + 0.0 if is_number or _NUMBER.fullmatch(text) else _MISFIT
        case "integer" | "int64":
            if is_number:
                return int(value) if value % 1 == 0 and abs(value) <= MAX_INTEGER else _MISFIT
            digits = _INTEGER.fullmatch(text)
            if not digits:
                return _MISFIT
            whole = int(digits[1] + digits[2])
            fits = abs(whole) <= MAX_INTEGER if declared == "integer" else -(1 << 63) <= whole < 1 << 63
            return whole if fits else _MISFIT
        case "decimal":
            if is_number:
                return Decimal(int(value)) if value % 1 == 0 and abs(value) <= MAX_INTEGER else _MISFIT
            return Decimal(text) if DECIMAL.fullmatch(text) else _MISFIT
        case "timestamp":
            return _read_timestamp(text)
        case "json":
            parsed = _read_json(text) if foreign and text else _MISFIT
            return value if parsed is _MISFIT or isinstance(parsed, str) else parsed
    return _read_container(declared, _read_json(text) if text else value, records)


def _read_container(declared: str, content: Any, records: Records) -> Any:
    """What stands inside has JSON of its own, so a string there is a string."""
    kind, item = split_type(declared)
    if kind == "list" and isinstance(content, list):
        items = [_read_value(item, each, records, False) for each in content]
        return _MISFIT if any(each is _MISFIT for each in items) else items
    if kind == "list" or not isinstance(content, dict):
        return _MISFIT
    if kind == "map":
        values = _read_container(f"list<{item}>", list(content.values()), records)
        return _MISFIT if values is _MISFIT else dict(zip(content, values, strict=True))
    fields = _read_fields(records[kind].fields, content, records, False)
    return _MISFIT if fields is None else fields


def _read_timestamp(text: str) -> Any:
    parts = _TIMESTAMP.fullmatch(text)
    if not parts:
        return _MISFIT
    year, month, day, hour, minute, second = map(int, parts.groups()[:6])
    micros = int((parts[7] or "").ljust(6, "0"))
    offset = timedelta(hours=int(parts[9] or 0), minutes=int(parts[10] or 0)) * (-1 if parts[8] == "-" else 1)
    try:
        # `datetime` has no year 0, whose last hours an offset can move into the year 1. The calendar repeats.
        moment = datetime(year or 400, month, day, hour, minute, second, micros, UTC) - offset
        return moment if year else moment - _FOUR_CENTURIES
    except (ValueError, OverflowError):
        return _MISFIT


def _read_json(text: str) -> Any:
    walk = Walk()
    try:
        value = to_value(parse_exactly(text), walk, (0,))
    except ValueError:
        return _MISFIT
    return _MISFIT if walk.cut else value
