from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .records import Records


@dataclass(frozen=True, slots=True)
class Definition:
    """What all errors of one class have in common, beyond the defaults that are attributes of the class."""

    message: str
    """A template."""
    domain: str | None = None
    """Only a catalog's classes have one."""
    code: str = ""
    aliases: tuple[str, ...] = ()
    details: Mapping[str, str] = field(default_factory=dict)
    """Each detail's type, as a catalog writes it. An enum is a `string`."""
    context: Mapping[str, str] = field(default_factory=dict)
    int64s: tuple[str, ...] = ()
    """The details that hold an `int64`. It travels as a decimal string, which an `int` alone does not show."""
    records: Records = field(default_factory=dict)
    """Those that the details and the context hold, at any depth."""
    copied: frozenset[str] = frozenset()
    """The types that hold a record, a map or a decimal, whose values are copied when an error is raised."""
    hint: str = ""
    """A template, where the hint is not the same for every error."""


class Sent(NamedTuple):
    """What a restored error came with, where its class reports an alias, a domain or typed details instead."""

    domain: str | None
    code: str
    details: dict[str, Any]
