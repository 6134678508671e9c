from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from .application_error import ApplicationError


class Catalog:
    """The errors of one domain. Each generated module has one, for `decode` and the clients."""

    __slots__ = ("_by_code", "domain", "errors")

    def __init__(self, domain: str, errors: Iterable[type[ApplicationError]]) -> None:
        self.domain = domain
        self.errors = tuple(errors)
        self._by_code = {code: cls for cls in self.errors for code in (cls.code, *cls._definition.aliases)}

    def __repr__(self) -> str:
        return f"<Catalog {self.domain!r}>"


@dataclass(frozen=True, slots=True)
class Translations:
    """The messages of one domain in other languages. Each generated module has one, for `localize` and boundaries."""

    domain: str
    locale: str
    """The default language."""
    messages: Mapping[str, Mapping[str, str]]
    """Templates by code, then by language tag."""
    hints: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """The same for hints, whose languages may be others."""
