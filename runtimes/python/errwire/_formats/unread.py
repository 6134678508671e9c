"""What readers of other formats share. A reader gives a draft: a description that the core checks and completes."""

import math
import re
from collections.abc import Callable
from typing import Any, TypeVar

from .._core.json_text import print_number

_Value = TypeVar("_Value")

_ZERO_ID = re.compile("0+|00-0{32}-.*")


def plain_name(name: str) -> str:
    """`traceId`, `trace_id`, `Trace-ID` and `TraceID` are one name."""
    return name.replace("_", "").replace("-", "").lower()


def as_identifier(value: object) -> str | None:
    """Codes and IDs are text here, and numbers in many other formats."""
    if isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value):
        return print_number(value)
    return value if isinstance(value, str) and value else None


def as_correlation_id(value: object) -> str | None:
    """A tracer that is switched off writes an ID of zeros, alone or inside a `traceparent`."""
    text = as_identifier(value)
    return text if text and not _ZERO_ID.fullmatch(text) else None


def fill(draft: dict[str, Any], name: str, find: Callable[[], object]) -> None:
    """Looks for a member only where the draft lacks it."""
    if draft.get(name) is None:
        draft[name] = find()


class Unread:
    """The members of a foreign object that have not found a home yet. Readers ask for them by their plain names."""

    def __init__(self, members: object) -> None:
        self._members: dict[str, Any] = dict(members) if isinstance(members, dict) else {}
        self._keys = {plain_name(key): key for key in self._members}

    def take(self, read: Callable[[Any], _Value | None], *names: str) -> _Value | None:
        """Takes the first of the named members that `read` makes something of. The others stay."""
        for name in names:
            key = self._keys.get(name)
            if key is not None and key in self._members and (value := read(self._members[key])) is not None:
                del self._members[key]
                return value
        return None

    def of_type(self, kind: type, *names: str) -> Any:
        return self.take(lambda value: value if isinstance(value, kind) else None, *names)

    def text(self, *names: str) -> str | None:
        return self.take(lambda value: value if isinstance(value, str) and value else None, *names)

    def drop(self, name: str) -> None:
        """Removes a member that only marks a format, or repeats what is known."""
        self.take(lambda _: True, name)

    def rest(self) -> dict[str, Any]:
        """What is left, but for members that say nothing."""
        return {key: value for key, value in self._members.items() if value is not None and value != ""}
