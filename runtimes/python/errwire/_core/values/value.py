import base64
import dataclasses
import math
from collections.abc import Iterable, Mapping, Sequence, Set, ValuesView
from datetime import UTC, date, datetime, time
from decimal import Decimal
from enum import Enum
from types import SimpleNamespace
from typing import Any

from .hidden_fields import dump_model, shown_by_field
from .limits import MAX_BYTES, MAX_INTEGER, MAX_VALUE_LEVELS, THREW, TOO_LARGE, VALUE_TOO_DEEP
from .walk import Walk, take_text

_CONTAINERS = (Mapping, Sequence, Set, ValuesView)
# Printing an integer takes quadratic time.
_MAX_INTEGER_BITS = 1 << 16


def to_value(value: object, walk: Walk, holders: tuple[int, ...] = ()) -> Any:
    """The wire form of any value, as a fresh copy. `holders` identify the containers that the value stands in."""
    walk.room -= 4
    if value is None or value is True or value is False:
        return value
    try:
        if isinstance(value, str):
            return take_text(value, walk)
        if isinstance(value, int):
            return int(value) if -MAX_INTEGER <= value <= MAX_INTEGER else _digits(value, walk)
        if isinstance(value, float):
            if math.isfinite(value):
                return float(value) + 0.0  # Adding zero turns negative zero into zero.
            return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
        return _from_object(value, walk, holders)
    except Exception:
        walk.cut = THREW
        return "[unreadable]"


def to_record(value: object, walk: Walk) -> dict[str, Any]:
    """The wire form of `details` and the like. It is empty where they are no mapping."""
    if type(value) is dict:
        return _from_items(value.items(), walk, (id(value),))
    record = to_value(value, walk)
    return record if isinstance(record, dict) else {}


def _digits(value: int, walk: Walk) -> str:
    if value.bit_length() > _MAX_INTEGER_BITS:
        walk.cut = TOO_LARGE
        return "[truncated]"
    # `str` refuses an integer past the interpreter's limit of digits.
    return take_text(f"{Decimal(value):f}", walk)


def _from_object(value: object, walk: Walk, holders: tuple[int, ...]) -> Any:
    if id(value) in holders:
        walk.cut = VALUE_TOO_DEEP
        return "[circular]"
    content: Any = value
    if type(value) is not list and type(value) is not dict:
        content = _simplify(value)
        if not isinstance(content, _CONTAINERS) or isinstance(content, str | bytes):
            return to_value(content, walk, holders)
    # A container takes two bytes at the least, and far more work than a number.
    walk.room -= 3
    if len(holders) >= MAX_VALUE_LEVELS:
        walk.cut = VALUE_TOO_DEEP
        return "[truncated]"
    holders = (*holders, id(value))
    if type(content) is not list and isinstance(content, Mapping):
        return _from_items(content.items(), walk, holders)
    items = []
    for item in content:
        if walk.room < 0:
            walk.cut = TOO_LARGE
            break
        items.append(to_value(item, walk, holders))
    return items


def _from_items(items: Iterable[tuple[Any, Any]], walk: Walk, holders: tuple[int, ...]) -> dict[str, Any]:
    record: dict[str, Any] = {}
    room = walk.room
    for key, item in items:
        if room < 0:
            walk.cut = TOO_LARGE
            break
        # Nearly all details are short ASCII texts and small integers, which need no call.
        if type(key) is str and key.isascii():
            if type(item) is str and item.isascii() and (size := len(key) + len(item)) < 256:
                record[key] = item
                room -= size + 4
                continue
            if type(item) is int and -MAX_INTEGER <= item <= MAX_INTEGER and len(key) < 256:
                record[key] = item
                room -= len(key) + 4
                continue
        walk.room = room
        name = key if isinstance(key, str) else str(to_value(key, walk, holders))
        record[take_text(name, walk)] = to_value(item, walk, holders)
        room = walk.room
    walk.room = room
    return record


def _simplify(value: object) -> object:
    """Restates the kinds that JSON has no form for."""
    if isinstance(value, bytes | bytearray | memoryview):
        # More than this cannot fit into a description, and is cut as text.
        return base64.b64encode(bytes(value[:MAX_BYTES])).decode()
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, Decimal):
        # An exponent can stand for more zeros than any description holds.
        return f"{value:f}" if abs(value.adjusted()) <= MAX_BYTES else str(value)
    if isinstance(value, datetime):
        return to_timestamp(value)
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, _CONTAINERS):
        return value
    if isinstance(value, BaseException | type):
        return str(value)
    if isinstance(value, SimpleNamespace):
        return vars(value)
    if dataclasses.is_dataclass(value):
        return {name: getattr(value, name) for name, shown in shown_by_field(value).items() if shown}
    return dump_model(value) if hasattr(type(value), "model_dump") else str(value)


def to_timestamp(moment: datetime) -> str | None:
    """A naive time is local, as everywhere in Python."""
    try:
        return moment.astimezone(UTC).replace(tzinfo=None).isoformat(timespec="milliseconds") + "Z"
    except (OverflowError, ValueError):
        return None
