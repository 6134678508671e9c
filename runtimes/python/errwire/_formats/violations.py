import re

from .._core.description import Description
from .field_path import join_path, path_of_pointer
from .unread import Unread, as_identifier

_FIELDS = ("field", "pointer", "loc", "instancepath", "propertypath", "property", "path", "parameter", "param", "name")
_DESCRIPTIONS = ("description", "detail", "message", "msg", "defaultmessage", "reason", "title")
# ASP.NET names a member of the body by JSONPath.
_JSON_PATH_ROOT = re.compile(r"\A\$(\.|\Z|(?=\[))")


def read_violations(value: object) -> list[Description | None] | None:
    """Reads field errors from a list of objects or of texts, or from a map of fields to texts.

    It gives nothing unless every item is one, so that the caller keeps the whole value.
    """
    found: list[Description | None]
    if isinstance(value, list):
        found = [_from_item(item) for item in value]
    elif isinstance(value, dict):
        found = []
        for key, texts in value.items():
            field = _as_path(key)
            for text in texts if isinstance(texts, list) else [texts]:
                found.append({"field": field, "description": text} if isinstance(text, str) else None)
    else:
        return None
    return None if None in found else found


def _from_item(item: object) -> Description | None:
    if isinstance(item, str):
        return {"description": item}
    members = Unread(item)
    violation = {
        "field": members.take(_as_path, *_FIELDS),
        "description": members.text(*_DESCRIPTIONS),
        "code": members.take(as_identifier, "code", "type", "keyword"),
    }
    return violation if any(violation.values()) else None


def _as_path(value: object) -> str | None:
    if isinstance(value, str):
        is_pointer = value == "#" or value.startswith(("/", "#/"))
        return path_of_pointer(value) if is_pointer else _JSON_PATH_ROOT.sub("", value)
    if isinstance(value, list) and all(type(step) in (str, int, float) for step in value):
        return join_path(as_identifier(step) or "" for step in value)
    return None
