"""What a rule can ask a value to be."""

import math
import re
from collections.abc import Mapping, Sequence

from .._core.model.category import is_error_status
from .._core.model.members import is_delay
from .._core.values.json_text import print_number
from .duration import parse_duration, parse_seconds
from .field_path import join_path, path_of_pointer
from .head import NO_HEAD, Head
from .rules import Kind, plain_name

_WORD = re.compile(r"(?!error\Z)[\w.:/#-]+", re.ASCII | re.IGNORECASE)
_JSON_PATH_ROOT = re.compile(r"\A\$(\.|\Z|(?=\[))")


def _of_type(cls: type) -> Kind:
    return lambda value, _: value if isinstance(value, cls) else None


as_string, as_flag, as_object, as_list = _of_type(str), _of_type(bool), _of_type(dict), _of_type(list)


def as_anything(value: object, head: Head) -> bool:
    return True


def as_value(value: object, head: Head) -> object:
    return value


def as_text(value: object, head: Head = NO_HEAD) -> str | None:
    return value if isinstance(value, str) and value else None


def as_number(value: object, head: Head = NO_HEAD) -> float | None:
    return value if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value) else None


def as_identifier(value: object, head: Head = NO_HEAD) -> str | None:
    """Codes and IDs are text here, and numbers in many other formats."""
    number = as_number(value)
    return as_text(value) if number is None else print_number(number)


def as_word(value: object, head: Head) -> str | None:
    """Tells an identifier from a sentence."""
    return value if isinstance(value, str) and _WORD.fullmatch(value) else None


def as_status(value: object, head: Head) -> int | None:
    """Some formats write the status as a string."""
    if isinstance(value, str) and len(value) == 3 and value.isascii() and value.isdigit():
        value = int(value)
    return int(value) if is_error_status(value) else None


def as_own_status(value: object, head: Head) -> int | None:
    """A code that only repeats the response's status, and so identifies nothing."""
    status = as_status(value, head)
    return status if status == head.status or not is_error_status(head.status) else None


def as_milliseconds(value: object, head: Head) -> float | None:
    return value if is_delay(value) else None


def as_duration(value: object, head: Head) -> int | None:
    return parse_duration(as_text(value) or "")


def as_delay(value: object, head: Head) -> int | None:
    """Seconds, as in the header, or a Go duration."""
    text = as_identifier(value) or ""
    seconds = parse_seconds(text)
    return parse_duration(text) if seconds is None else seconds


def as_path(value: object, head: Head = NO_HEAD) -> str | None:
    """A field's path from a list of steps, a JSON Pointer, a JSONPath as ASP.NET writes it, or names with dots."""
    if isinstance(value, list):
        steps = [step if isinstance(step, str) else as_identifier(step) for step in value]
        return None if None in steps else join_path(steps)
    if not isinstance(value, str):
        return None
    if value == "#" or value.startswith(("/", "#/")):
        return path_of_pointer(value)
    return join_path(_JSON_PATH_ROOT.sub("", value).split("."))


def matching(pattern: str) -> Kind:
    """A text that the pattern matches as a whole. It gives the pattern's group, if it has one."""
    whole = re.compile(pattern, re.ASCII)
    return lambda value, _: (
        found[whole.groups] if isinstance(value, str) and (found := whole.fullmatch(value)) else None
    )


def one_of(table: Mapping[str, str]) -> Kind:
    return lambda value, _: table.get(as_identifier(value) or "")


def equal_to(text: str) -> Kind:
    return lambda value, _: text if value == text else None


def with_only(names: Sequence[str]) -> Kind:
    return lambda value, _: (isinstance(value, dict) and all(plain_name(key) in names for key in value)) or None
