"""The mark: the paths of the details that reach the caller and no log."""

import re
from collections.abc import Sequence
from typing import Any

from .description import Description

MASK = "[redacted]"

CARRIED_MARK = "errwire-sensitive"
"""The detail that holds the mark in a format with no member for it. No catalog can declare a name with a hyphen."""

# Masking takes a pass over the details for each path.
_MAX_PATHS = 256
_PATH = re.compile(r"(?:\w+|\*)(?:\.(?:\w+|\*))*", re.ASCII)
_DETAILS = re.compile('("(?:details|metadata)":).*', re.DOTALL)
# Text that holds a mark, or was cut and may have held one.
_MAY_BE_MARKED = re.compile(r'"sensitive"\s*:\s*\[|"errwire-sensitive"|…\Z')


def take_mark(stated: object, details: dict[str, Any]) -> tuple[str, ...]:
    """The paths of a member, and those that are taken out of the details. A malformed mark covers every detail."""
    paths = [] if stated is None else stated if isinstance(stated, list) else [None]
    if CARRIED_MARK in details:
        carried = details.pop(CARRIED_MARK)
        paths = [*paths, *(carried.split(",") if isinstance(carried, str) else [None])]
    if len(paths) > _MAX_PATHS or not all(isinstance(path, str) and _PATH.fullmatch(path) for path in paths):
        return ("*",)
    return join_marks(paths)


def join_marks(*marks: Sequence[Any]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(path for mark in marks for path in mark))


def marked_details(error: Description) -> dict[str, Any]:
    """The details with the mark among them, for formats that have no member for it."""
    details: dict[str, Any] = error.get("details", {})
    mark = take_mark(error.get("sensitive"), {})
    return details | {CARRIED_MARK: ",".join(mark)} if details and mark else details


def without_details(body: str) -> str:
    """A body's text up to its details. Nothing says which of them are sensitive, since it was not read."""
    return _DETAILS.sub(rf"\1{MASK}", body)


def mask(description: Description) -> Description:
    """Replaces the sensitive values of a description and of its causes, in place."""
    context = description.get("context", {})
    # A pickle of errwire 1.0 holds the mark as an unknown member, which nothing has checked.
    for path in take_mark(description.get("sensitive"), {}):
        _masked(description.get("details", {}), path.split("."), 0)
        if "malformed_details" in context:
            context["malformed_details"] = MASK
    # An SDK's exception often has the response's body as a field, and so as context.
    for key, value in context.items():
        if isinstance(value, str) and _MAY_BE_MARKED.search(value):
            context[key] = without_details(value)
    for cause in description.get("causes", ()):
        mask(cause)
    return description


def _masked(value: object, path: list[str], at: int) -> object:
    step = path[at] if at < len(path) else None
    if step == "*" and isinstance(value, list):
        return [_masked(item, path, at + 1) for item in value]
    # A path that cannot be followed may still lead somewhere, as into the JSON text of a record.
    if step is None or not isinstance(value, dict):
        return MASK
    for key in value if step == "*" else value.keys() & {step}:
        value[key] = _masked(value[key], path, at + 1)
    return value
