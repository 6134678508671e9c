"""A field that is kept out of `repr` is mostly a secret."""

import dataclasses
from collections import deque
from collections.abc import Mapping
from typing import Any


def shown_by_field(value: Any) -> dict[str, bool]:
    """Whether `repr` shows each field of a dataclass or a Pydantic model. Any other value has none."""
    cls = type(value)
    shown = {field.name: field.repr for field in dataclasses.fields(value)} if dataclasses.is_dataclass(cls) else {}
    for table in ("__pydantic_fields__", "model_fields", "model_computed_fields"):
        for name, field in getattr(cls, table, {}).items():
            shown[name] = shown.get(name, True) and field.repr
    return shown


def dump_model(model: Any) -> object:
    """A Pydantic model as its own serializers write it, without hidden fields at any depth."""
    hidden = _hidden_in(model)
    return model.model_dump(exclude=hidden) if hidden else model.model_dump()


def _hidden_in(value: Any) -> dict[object, object]:
    """The tree of names, keys and indexes that Pydantic takes as `exclude`."""
    if getattr(type(value), "__pydantic_root_model__", False):
        return _hidden_in(value.root)
    hidden: dict[object, object] = {}
    members: Mapping[Any, object]
    if isinstance(value, Mapping):
        members = value
    elif isinstance(value, list | tuple | deque):
        members = dict(enumerate(value))
    else:
        fields = shown_by_field(value)
        hidden = {name: True for name, shown in fields.items() if not shown}
        members = {name: getattr(value, name, None) for name, shown in fields.items() if shown}
        members |= getattr(value, "__pydantic_extra__", None) or {}
    return hidden | {key: inner for key, member in members.items() if (inner := _hidden_in(member))}
