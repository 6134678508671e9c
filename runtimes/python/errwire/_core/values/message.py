import re
from collections.abc import Mapping

from .json_text import canonical_json
from .value import to_value
from .walk import Walk

_PART = re.compile(r"\{\{|\}\}|\{(\w+(?:\.\w+)*)\}", re.ASCII)


def render_value(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(render_value, value))
    return value if isinstance(value, str) else "" if value is None else canonical_json(value)


def render_message(template: str, details: Mapping[str, object]) -> str:
    def render(part: re.Match[str]) -> str:
        if not part[1]:
            return part[0][0]
        name, *steps = part[1].split(".")
        value = details.get(name)
        for step in steps:
            value = value.get(step) if isinstance(value, dict) else None
        return value if type(value) is str else render_value(to_value(value, Walk(), (id(details),)))

    return _PART.sub(render, template)
