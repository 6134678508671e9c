from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

Description: TypeAlias = dict[str, Any]
"""An error as it travels, with the member names of the JSON form."""

Audience: TypeAlias = Literal["public", "internal"]
"""Who reads an error. `internal` gets everything; `public` gets no causes, context or stacks."""

Severity: TypeAlias = Literal["info", "warning", "error", "critical"]


@dataclass(frozen=True, slots=True)
class Violation:
    """One thing that is wrong with a request."""

    field: str
    """A path such as `items[0].sku`. Empty where the request as a whole is meant."""
    description: str
    code: str = ""
