from __future__ import annotations

import builtins
from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, ClassVar, Literal, Self, TypedDict, TypeVar, Unpack

from .category import closest_category, is_error_status
from .definition import Definition, Sent
from .description import Severity, Violation
from .stack import format_stack, worker_stack

_Error = TypeVar("_Error", bound="ApplicationError")

_UNKNOWN = closest_category("Unknown")


class OccurrenceOptions(TypedDict, total=False):
    """What varies from one occurrence of an error to the next."""

    causes: Iterable[BaseException]
    """What led to this error. For one cause, `raise ... from` does the same."""
    correlation_id: str | None
    context: Mapping[str, object] | None
    """Facts for operators. The public never sees them."""
    violations: Iterable[Violation]
    retry_after_ms: float | None


# `errwire/__init__.py` adds `__reduce__` and `__notes__`, which need the code that writes and reads an error.
class ApplicationError(Exception):
    """The base of every errwire error. Its attributes are the members of the wire form."""

    # An instance holds only what differs from its class, which keeps raising and restoring cheap.
    category: str = _UNKNOWN.name
    status: int = _UNKNOWN.status
    code: str = _UNKNOWN.code
    message: str = ""
    retryable: bool = _UNKNOWN.retryable
    domain: str | None = None
    details: Mapping[str, Any] = MappingProxyType({})
    """Every audience sees these. The keys are the names on the wire."""
    correlation_id: str | None = None
    violations: Sequence[Violation] = ()
    retry_after_ms: float | None = None
    hint: str | None = None
    help_url: str | None = None
    truncated: bool = False
    """Whether a limit cut something on the way here."""
    type: str | None = "ApplicationError"
    """The class name where the error was raised."""
    operations: Sequence[str] = ()
    """What the code was doing, outermost first."""
    context: Mapping[str, Any] = MappingProxyType({})
    severity: str | None = None
    visibility: str | None = None
    remote: bool = False
    """Whether the error was restored from the wire."""

    _definition: ClassVar[Definition] = Definition(_UNKNOWN.message)
    _json_start: ClassVar[str | None] = None
    _causes: tuple[BaseException, ...] = ()
    _original: object = None
    _sensitive: tuple[str, ...] = ()
    _sent: Sent | None = None
    _extensions: dict[str, Any] | None = None
    _stack: str | None = None
    _is_callers_stack = False
    # Of an error that stands for a framework's: the headers that it states, and the text that the framework shows.
    _stated_headers: Sequence[tuple[str, str]] = ()
    _framework_text: str | None = None

    def __init_subclass__(cls, **options: object) -> None:
        super().__init_subclass__(**options)
        cls.type = cls.__name__
        cls._json_start = None

    def __init__(
        self,
        message: str = "",
        *,
        code: str | None = None,
        domain: str | None = None,
        status: int | None = None,
        retryable: bool | None = None,
        details: Mapping[str, object] | None = None,
        hint: str | None = None,
        help_url: str | None = None,
        severity: Severity | None = None,
        visibility: Literal["public", "internal"] | None = None,
        **options: Unpack[OccurrenceOptions],
    ) -> None:
        """An error that no catalog declares. A `status` outside 400-599 gives way to the category's."""
        self.message = str(message or self.message) or closest_category(self.category).message
        self.args = (self.message,)
        given = {
            "code": code,
            "domain": domain,
            "status": status if is_error_status(status) else None,
            "details": details and dict(details),
            "hint": hint,
            "help_url": help_url,
            "severity": severity,
            "visibility": visibility,
        }
        self.__dict__.update({name: value for name, value in given.items() if value})
        if retryable is not None:
            self.retryable = retryable
        if options:
            set_occurrence(self, options)

    @property
    def causes(self) -> tuple[BaseException, ...]:
        """What led to this error: `__cause__` or an unsuppressed `__context__`, and the `causes` it was given."""
        listed = self._causes
        link = self.__cause__
        # What was being handled when a restored error was raised again is no part of that error.
        if link is None and not (self.__suppress_context__ or self.remote):
            link = self.__context__
        if link is None or link is self._original or worker_stack(self) or any(link is cause for cause in listed):
            return listed
        return (*listed, link) if self.remote else (link, *listed)

    @property
    def stack_trace(self) -> str | None:
        """The stack where the error was raised. A restored error has its origin's, or else that of the call."""
        if self._stack or self.remote:
            return self._stack
        if self.__traceback__ is None or worker_stack(self):
            return worker_stack(self)
        return format_stack(self.__traceback__, f"{self.type}: {self.message}")

    def __copy__(self) -> Self:
        copy = new_without_init(builtins.type(self), self.args)
        copy.__dict__.update(self.__dict__)
        if "__notes__" in self.__dict__:
            copy.__notes__ = list(self.__notes__)
        copy.__cause__, copy.__context__ = self.__cause__, self.__context__
        copy.__suppress_context__ = self.__suppress_context__
        return copy.with_traceback(self.__traceback__)


def new_without_init(cls: type[_Error], args: tuple[object, ...]) -> _Error:
    """Makes an error of a class without running its constructor."""
    return cls.__new__(cls, *args)


def set_causes(error: ApplicationError, causes: Iterable[BaseException]) -> None:
    error._causes = tuple(causes)
    if error._causes and isinstance(error._causes[0], BaseException):
        error.__cause__ = error._causes[0]


def set_occurrence(error: ApplicationError, options: OccurrenceOptions) -> None:
    for name in options.keys() - OccurrenceOptions.__optional_keys__:
        raise TypeError(f"{type(error).__name__}() got an unexpected keyword argument {name!r}")
    if correlation_id := options.get("correlation_id"):
        error.correlation_id = correlation_id
    if context := options.get("context"):
        error.context = dict(context)
    if violations := options.get("violations"):
        error.violations = tuple(violations)
    if (delay := options.get("retry_after_ms")) is not None:
        error.retry_after_ms = delay
    if causes := options.get("causes"):
        set_causes(error, causes)
