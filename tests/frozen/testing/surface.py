"""Prints each public name of the Python runtime, and each parameter and attribute that it has."""

import importlib
import inspect
import pkgutil

import errwire


def members(value):
    if inspect.isclass(value):
        own = {*vars(value), *getattr(value, "__annotations__", ())}
        yield from (f".{name}" for name in own if not name.startswith("_"))
        value = vars(value).get("__init__")
    if inspect.isfunction(value):
        for at, parameter in enumerate(inspect.signature(value).parameters.values()):
            yield f"({parameter.name})" if parameter.kind == parameter.KEYWORD_ONLY else f"({at}: {parameter.name})"


public = [f"errwire.{module.name}" for module in pkgutil.iter_modules(errwire.__path__) if module.name[0] != "_"]
for module in map(importlib.import_module, ["errwire", *public]):
    # A star import leaves TimeoutError out, so that it does not hide the builtin.
    for name in [*getattr(module, "__all__", ()), *(["TimeoutError"] if module is errwire else [])]:
        for member in ["", *members(getattr(module, name))]:
            print(f"{module.__name__}.{name}{member}")
