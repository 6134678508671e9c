from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, Literal, Self, TypeVar, overload

from .application_error import ApplicationError, OccurrenceOptions, set_occurrence
from .category import closest_category
from .definition import Definition
from .description import Severity
from .details import as_int64
from .message import render_message
from .quick_json import head_of

_Class = TypeVar("_Class", bound=type[ApplicationError])
_Value = TypeVar("_Value")


class Detail(Generic[_Value]):
    """A typed, read-only attribute that stands for one key of `details`."""

    def __init__(self, name: str, declared: str) -> None:
        self.name = name
        self.declared = declared

    @overload
    def __get__(self, error: None, owner: object = None) -> Self: ...
    @overload
    def __get__(self, error: ApplicationError, owner: object = None) -> _Value: ...
    def __get__(self, error: ApplicationError | None, owner: object = None) -> Any:
        return self if error is None else error.details.get(self.name)


def declare(
    *,
    domain: str,
    code: str,
    status: int,
    retryable: bool,
    message: str,
    retry_after_ms: int | None = None,
    severity: Severity | None = None,
    visibility: Literal["internal"] | None = None,
    hint: str | None = None,
    help_url: str | None = None,
    aliases: Iterable[str] = (),
    context: Mapping[str, str] | None = None,
) -> Callable[[_Class], _Class]:
    """Makes a class, which derives from its category's, the class of a catalog's entry."""

    def decorate(cls: _Class) -> _Class:
        details = {it.name: it.declared for it in vars(cls).values() if isinstance(it, Detail)}
        int64s = tuple(name for name, declared in details.items() if "int64" in declared)
        cls._definition = Definition(message, domain, code, tuple(aliases), details, context or {}, int64s)
        cls.domain, cls.code, cls.status, cls.retryable = domain, code, status, retryable
        cls.retry_after_ms, cls.severity, cls.visibility = retry_after_ms, severity, visibility
        cls.hint, cls.help_url = hint, help_url
        cls._head = None if int64s else head_of(cls)
        return cls

    return decorate


def init(
    error: ApplicationError,
    options: OccurrenceOptions,
    details: Mapping[str, object] | None = None,
    context: Mapping[str, object] | None = None,
) -> None:
    """The constructor of a declared class. `details` and `context` go by their names on the wire."""
    definition = error._definition
    if details:
        error.details = _present(details, definition.details)
    error.message = render_message(definition.message, error.details) or closest_category(error.category).message
    error.args = (error.message,)
    if options:
        set_occurrence(error, options)
    if context and (given := _present(context, definition.context)):
        # Context is not typed when it is restored, so it takes its wire form at once.
        typed = {name: as_int64(it) if "int64" in definition.context[name] else it for name, it in given.items()}
        error.context = {**error.context, **typed}


def _present(values: Mapping[str, object], declared: Mapping[str, str]) -> dict[str, object]:
    return {name: value for name, value in values.items() if value is not None or declared[name][-1] != "?"}
