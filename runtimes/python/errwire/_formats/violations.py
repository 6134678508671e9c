import re
from typing import Any

from .._core.model.description import Description
from .._core.values.limits import exceeds
from .._gen.read_basics import ERROR_MARKS, VIOLATION_STEPS, WHOLE_OBJECT_KEYS
from .head import Head
from .kinds import as_path, as_text
from .rules import Reading, plain_name

# A path is repeated for each error below it, so without these a small body could ask for gigabytes.
_MAX_VALUES = 10_000
_MAX_PATH_BYTES = 256
_MAX_DEPTH = 32

_INDEX = re.compile("0|[1-9][0-9]{0,9}")
_NO_INDEX = 2**32 - 1


def _read_item(value: object) -> Description | None:
    """One error, if the value is an object that says anything of one."""
    # An object of nothing but lists and objects holds the errors of fields that may well be called `name` or `path`.
    if not isinstance(value, dict) or all(isinstance(member, list | dict | None) for member in value.values()):
        return None
    item = Reading(dict(value)).run(VIOLATION_STEPS)
    return item if any(item.values()) else None


def _below(path: str, inner: str) -> str:
    return f"{path}.{inner}" if path and inner and inner[0] != "[" else path + inner


def _rank(key: str) -> int:
    """Keys stay as they came, but indexes are first and ascend, as JavaScript has them."""
    return min(int(key), _NO_INDEX) if _INDEX.fullmatch(key) else _NO_INDEX


class _Collector:
    def __init__(self, only_in_lists: bool) -> None:
        self.found: list[Description] = []
        self._room = _MAX_VALUES
        self._only_in_lists = only_in_lists

    def visit(self, value: Any, path: str = "", depth: int = 0, index: int | None = None) -> bool:
        self._room -= 1
        if self._room < 0 or depth > _MAX_DEPTH or exceeds(path, _MAX_PATH_BYTES):
            return False
        may_stand_alone = depth > 0 and not self._only_in_lists
        if isinstance(value, str):
            self.found.append({"field": path, "description": value})
            return index is not None or may_stand_alone
        is_marked = may_stand_alone and isinstance(value, dict) and Reading(value).first(as_text, ERROR_MARKS)
        if (index is not None or is_marked) and (item := _read_item(value)):
            field = item.get("field", "")
            self.found.append(item | {"field": path if field == path else _below(path, field)})
            return True
        here = path if index is None else f"{path}[{index}]"
        if isinstance(value, list):
            return all(self.visit(each, here, depth + 1, at) for at, each in enumerate(value))
        if not isinstance(value, dict):
            return False
        for key in sorted(value, key=_rank):
            inner = "" if plain_name(key) in WHOLE_OBJECT_KEYS else as_path(key)
            if not self.visit(value[key], _below(here, inner or ""), depth + 1):
                return False
        return True


def as_violations(value: object, head: Head) -> list[Description] | None:
    """Field errors: a list of objects or of texts, or a map from fields to those, at any depth.

    It gives nothing unless all that the value holds is an error, so that the caller keeps the whole value.
    """
    collector = _Collector(only_in_lists=False)
    return collector.found if collector.visit(value) else None


def as_field_lists(value: object, head: Head) -> list[Description] | None:
    """The same where nothing but the shape tells them from other data: at least one, and each in a list."""
    collector = _Collector(only_in_lists=True)
    return collector.found if collector.visit(value) and collector.found else None


def as_field_error(value: object, head: Head) -> bool | None:
    item = _read_item(value)
    return True if item and item.get("field") else None


def as_plain_error(value: object, head: Head) -> bool | None:
    """An error that names no field."""
    item = _read_item(value)
    return True if item and not item.get("field") else None
