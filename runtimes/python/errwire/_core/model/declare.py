from collections.abc import Callable, Iterable, Mapping
from typing import Any, Generic, Literal, Self, TypeVar, overload

from ..values.json_text import write_text
from .application_error import ApplicationError, OccurrenceOptions, set_occurrence
from .category import closest_category
from .definition import Definition
from .description import Severity
from .details import render_template
from .records import declared_value, kinds_in, with_classes, with_int64s_spelled

_Class = TypeVar("_Class", bound=type[ApplicationError])
_Value = TypeVar("_Value")

_CONSTANT = ("category", "status", "code", "domain", "retryable", "retry_after_ms", "hint", "help_url")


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
        if error is None:
            return self
        value, definition = error.details.get(self.name), error._definition
        return with_classes(self.declared, value, definition.records) if self.declared in definition.copied else value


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
    hint_template: str = "",
    help_url: str | None = None,
    aliases: Iterable[str] = (),
    context: Mapping[str, str] | None = None,
    records: Iterable[type] = (),
    sensitive: Iterable[str] = (),
) -> Callable[[_Class], _Class]:
    """Makes a class, which derives from its category's, the class of a catalog's entry."""

    def decorate(cls: _Class) -> _Class:
        details = {it.name: it.declared for it in vars(cls).values() if isinstance(it, Detail)}
        known = {it.__name__: vars(it)["_record"] for it in records}
        kinds = {declared: kinds_in(declared, known) for declared in (*details.values(), *(context or {}).values())}
        int64s = tuple(name for name, declared in details.items() if "int64" in kinds[declared])
        copied = frozenset(declared for declared, held in kinds.items() if held & {"decimal", "map", *known})
        cls._definition = Definition(
            message, domain, code, tuple(aliases), details, context or {}, int64s, known, copied, hint_template
        )
        cls._sensitive = tuple(sensitive)
        cls.domain, cls.code, cls.status, cls.retryable = domain, code, status, retryable
        cls.retry_after_ms, cls.severity, cls.visibility = retry_after_ms, severity, visibility
        cls.hint, cls.help_url = hint, help_url
        cls._json_start = None if int64s or cls._sensitive else _json_start_of(cls)
        return cls

    return decorate


def _json_start_of(cls: type[ApplicationError]) -> str:
    """The members that all errors of a class share, as the start of a JSON object, for `quick_json`."""
    members = {name: getattr(cls, name) for name in (*_CONSTANT, "severity", "visibility", "type")}
    return write_text({name: value for name, value in members.items() if value not in (None, "")})[:-1]


def init(
    error: ApplicationError,
    options: OccurrenceOptions,
    details: Mapping[str, object] | None = None,
    context: Mapping[str, object] | None = None,
) -> None:
    """The constructor of a declared class. `details` and `context` go by their names on the wire."""
    definition = error._definition
    if details:
        error.details = _present(details, definition.details, definition)
    message = render_template(definition.message, definition, error.details)
    error.message = message or closest_category(error.category).message
    error.args = (error.message,)
    if definition.hint:
        error.hint = render_template(definition.hint, definition, error.details) or None
    if options:
        set_occurrence(error, options)
    if context and (given := _present(context, definition.context, definition)):
        # Context is not typed when it is restored, so it takes its wire form at once.
        for name, declared in definition.context.items():
            if name in given and ("int64" in declared or declared in definition.copied):
                given[name] = with_int64s_spelled(declared, given[name], definition.records)
        error.context = {**error.context, **given}


def _present(values: Mapping[str, object], types: Mapping[str, str], definition: Definition) -> dict[str, object]:
    present = {name: value for name, value in values.items() if value is not None or types[name][-1] != "?"}
    if definition.copied:
        for name, value in present.items():
            if types[name] in definition.copied:
                present[name] = declared_value(types[name], value, definition.records)
    return present
