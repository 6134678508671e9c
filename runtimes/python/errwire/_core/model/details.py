from collections.abc import Mapping
from typing import Any

from ..values.message import render_message
from .definition import Definition
from .records import with_int64s_spelled


def write_details(definition: Definition, details: Mapping[str, Any]) -> Mapping[str, Any]:
    """Spells out what a class declares as `int64`."""
    if not definition.int64s:
        return details
    return {
        name: with_int64s_spelled(definition.details[name], it, definition.records) if name in definition.int64s else it
        for name, it in details.items()
    }


def render_template(template: str, definition: Definition, details: Mapping[str, Any]) -> str:
    """A message or a hint, from typed details."""
    return render_message(template, write_details(definition, details) if "{" in template else details)
