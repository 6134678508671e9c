"""Between the protocol's tagged values and Python's own."""

import base64
import json
import math
from datetime import datetime
from decimal import Decimal
from typing import Any

from errwire._core.model.records import DECIMAL, Records, split_type


class Unreadable:
    def __str__(self) -> str:
        raise RuntimeError("this value cannot be read")


def native(value: Any) -> Any:
    match value:
        case str():
            # U+E000 stands for ill-formed text, which a line of JSON cannot carry to every language.
            return value.replace("\ue000", "\udc80")
        case list():
            return [native(item) for item in value]
        case {"$int64": digits}:
            return int(digits)
        case {"$float": text}:
            return float(text)
        case {"$timestamp": text}:
            return datetime.fromisoformat(text)
        case {"$bytes": text}:
            return base64.b64decode(text)
        case {"$error": text}:
            return RuntimeError(text)
        case {"$circular": key}:
            circular: dict[str, object] = {}
            circular[key] = circular
            return circular
        case {"$unreadable": _}:
            return Unreadable()
        case dict():
            return {native(key): native(item) for key, item in value.items()}
    return value


def typed(value: Any, declared: str, records: Records) -> Any:
    """A native value as a caller would give it. A record that has other keys than its own stays a caller's `dict`."""
    kind, item = split_type(declared)
    if kind == "decimal" and isinstance(value, str) and DECIMAL.fullmatch(value):
        return Decimal(value)
    if item and isinstance(value, list):
        return [typed(each, item, records) for each in value]
    if item and isinstance(value, dict):
        return {key: typed(each, item, records) for key, each in value.items()}
    if kind not in records or not isinstance(value, dict):
        return value
    cls, fields, attributes = records[kind]
    given = {name: typed(each, fields.get(name, "json"), records) for name, each in value.items()}
    return cls(**{attributes[name]: each for name, each in given.items()}) if given.keys() <= fields.keys() else given


def tagged(value: Any, untyped: Any, declared: str, records: Records) -> object:
    """What an attribute gave, with the undeclared keys of its place in `details`.

    Python has one `int` for `integer` and `int64`, so the declared type tells them apart.
    """
    kind, item = split_type(declared)
    if kind in records and value is not None:
        _, fields, attributes = records[kind]
        return untyped | {
            name: tagged(getattr(value, attribute), untyped.get(name), fields[name], records)
            for name, attribute in attributes.items()
            if getattr(value, attribute) is not None or name in untyped
        }
    if item and isinstance(value, list):
        return [tagged(each, untyped[at], item, records) for at, each in enumerate(value)]
    if item and isinstance(value, dict):
        return {key: tagged(each, untyped[key], item, records) for key, each in value.items()}
    if kind == "decimal" and value is not None:
        return f"{value:f}"
    if isinstance(value, int) and kind == "int64":
        return {"$int64": str(value)}
    if isinstance(value, float) and not math.isfinite(value):
        return {"$float": json.dumps(value)}
    if isinstance(value, datetime):
        return {"$timestamp": value.isoformat(timespec="milliseconds").replace("+00:00", "Z")}
    return value
