from collections.abc import Callable
from typing import Any, TypeGuard

from ..values.limits import MAX_INTEGER
from .category import is_error_status

VIOLATION_MEMBERS = ("field", "description", "code")

TEXT_MEMBERS = frozenset(
    {"category", "code", "message", "domain", "correlation_id", "hint", "help_url", "type", "cause"}
    | {"stack_trace", "severity", "visibility"}
)


def is_delay(value: object) -> TypeGuard[float]:
    return isinstance(value, (int, float)) and not isinstance(value, bool) and 0 <= value <= MAX_INTEGER


def _is(kind: type) -> Callable[[Any], bool]:
    return lambda value: isinstance(value, kind)


def _list_of(check: Callable[[Any], bool]) -> Callable[[Any], bool]:
    return lambda value: isinstance(value, list) and all(map(check, value))


def _is_violation(value: object) -> bool:
    return isinstance(value, dict) and all(isinstance(value.get(key), str | None) for key in VIOLATION_MEMBERS)


MEMBERS: dict[str, Callable[[Any], bool]] = {
    **dict.fromkeys(TEXT_MEMBERS, _is(str)),
    "status": is_error_status,
    "retryable": _is(bool),
    "details": _is(dict),
    "violations": _list_of(_is_violation),
    "retry_after_ms": is_delay,
    "truncated": _is(bool),
    "causes": _list_of(_is(dict)),
    "operations": _list_of(_is(str)),
    "context": _is(dict),
}
"""The members that this version knows, each with the check of its type."""
