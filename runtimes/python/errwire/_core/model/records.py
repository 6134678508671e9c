"""A catalog's records. In `details` each is a `dict` by its names on the wire; an attribute gives it as its class."""

import dataclasses
import functools
import inspect
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple, TypeVar, dataclass_transform

from ..values.limits import MAX_BYTES, MAX_INTEGER

_Class = TypeVar("_Class", bound=type)

DECIMAL = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?", re.ASCII)

_ABSENT: Any = object()
_SCALARS = (str, bytes, int, float, Decimal, type(None))


class Record(NamedTuple):
    cls: type
    fields: Mapping[str, str]
    """Each field's type, by its name on the wire."""
    attributes: Mapping[str, str]


Records = Mapping[str, Record]


@dataclass_transform(kw_only_default=True, frozen_default=True)
def record(fields: Mapping[str, str], sensitive: Collection[str] = ()) -> Callable[[_Class], _Class]:
    """Makes a class a frozen dataclass. `fields` names its attributes on the wire, in their order."""

    def decorate(cls: _Class) -> _Class:
        attributes = dict(zip(fields, inspect.get_annotations(cls), strict=True))
        for name in sensitive:
            hidden = dataclasses.field(repr=False, default=None if fields[name][-1] == "?" else dataclasses.MISSING)
            setattr(cls, attributes[name], hidden)
        dataclasses.dataclass(frozen=True, kw_only=True)(cls)
        setattr(cls, "_record", Record(cls, fields, attributes))  # noqa: B010 - no class declares it
        return cls

    return decorate


@functools.cache
def split_type(declared: str) -> tuple[str, str]:
    """`list<T>?` gives `list` and `T`. Any other type gives its name, and nothing."""
    kind, _, item = declared.removesuffix("?").partition("<")
    return kind, item[:-1]


def kinds_in(declared: str, records: Records) -> set[str]:
    """The name of every type that a value of this one may hold, and its own."""
    kinds: set[str] = set()
    pending = [declared]
    while pending:
        for kind in set(re.findall(r"\w+", pending.pop())) - kinds:
            kinds.add(kind)
            pending += records[kind].fields.values() if kind in records else ()
    return kinds


class _Unreadable:
    """A property's failure must not replace the error that is being raised. It shows when the error is written."""

    def __str__(self) -> str:
        raise ValueError("The value could not be read.")

    def __repr__(self) -> str:
        return "[unreadable]"


def declared_value(declared: str, value: Any, records: Records) -> object:
    """A copy of what a caller gave, with the declared fields alone at every depth."""
    kind, item = split_type(declared)
    if kind == "decimal" and (type(value) in (int, float) or (isinstance(value, str) and DECIMAL.fullmatch(value))):
        return Decimal(repr(value) if type(value) is float else value)
    if isinstance(value, _SCALARS) or not (item or kind in records):
        return value
    try:
        if not item:
            return _declared_fields(records[kind], value, records)
        if kind == "map" and isinstance(value, Mapping):
            return {key: declared_value(item, each, records) for key, each in islice(value.items(), MAX_BYTES)}
        if isinstance(value, Iterable) and not isinstance(value, Mapping) and not hasattr(value, "_asdict"):
            return [declared_value(item, each, records) for each in islice(value, MAX_BYTES)]
        # One record in the place of a list is a mistake, and must still not give its other fields away.
        return declared_value(item, value, records)
    except Exception:
        return _Unreadable()


def _declared_fields(record: Record, given: object, records: Records) -> dict[str, object]:
    copy = {}
    for name, declared in record.fields.items():
        value = _field_of(given, name, record.attributes[name])
        if value is not _ABSENT and (value is not None or declared[-1] != "?"):
            copy[name] = declared_value(declared, value, records)
    return copy


def _field_of(given: object, name: str, attribute: str) -> object:
    try:
        if isinstance(given, Mapping):
            return given[name] if name in given else given.get(attribute, _ABSENT)
        value = getattr(given, attribute, _ABSENT)
        if value is _ABSENT and not name.startswith("_"):
            value = getattr(given, name, _ABSENT)
        # A named tuple has `count` and `index`, and a model `json` and `copy`, whatever their fields are.
        return _ABSENT if inspect.isroutine(value) else value
    except Exception:
        return _Unreadable()


def with_classes(declared: str, value: Any, records: Records) -> Any:
    """A value of `details`, with each record in it as its class."""
    kind, item = split_type(declared)
    if kind in records and isinstance(value, dict):
        cls, fields, attributes = records[kind]
        return cls(**{attributes[name]: with_classes(it, value.get(name), records) for name, it in fields.items()})
    return _with_items(item, value, records, with_classes) if item else value


def with_int64s_spelled(declared: str, value: Any, records: Records) -> Any:
    """A value of `details`, with each `int64` in it as the string that it travels as."""
    kind, item = split_type(declared)
    if kind in records and isinstance(value, dict):
        fields = records[kind].fields
        return {name: with_int64s_spelled(fields.get(name, "json"), it, records) for name, it in value.items()}
    if item:
        return _with_items(item, value, records, with_int64s_spelled)
    return f"{value:d}" if kind == "int64" and isinstance(value, int) and abs(value) <= MAX_INTEGER else value


def _with_items(item: str, value: Any, records: Records, change: Callable[[str, Any, Records], Any]) -> Any:
    if isinstance(value, dict):
        return {key: change(item, each, records) for key, each in value.items()}
    return [change(item, each, records) for each in value] if isinstance(value, list | tuple) else value
