"""Between the protocol's tagged values and Python's own."""

import base64
import json
import math
from datetime import datetime
from typing import Any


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


def tagged(value: object, declared: str) -> object:
    """Python has one `int` for `integer` and `int64`, so the declared type tells them apart."""
    if isinstance(value, list):
        return [tagged(item, declared) for item in value]
    if isinstance(value, int) and "int64" in declared:
        return {"$int64": str(value)}
    if isinstance(value, float) and not math.isfinite(value):
        return {"$float": json.dumps(value)}
    if isinstance(value, datetime):
        return {"$timestamp": value.isoformat(timespec="milliseconds").replace("+00:00", "Z")}
    return value
