"""The issues of FastAPI's `RequestValidationError` as violations, each with its path as the caller wrote it."""

import re
import traceback
from collections.abc import Mapping, Sequence
from typing import Any

from .._core.model.description import Violation
from .._formats.field_path import join_path

_PARTS = ("body", "query", "path", "header", "cookie")
# Pydantic puts the name of a union's member into a location, and `[key]` behind a key that is wrong.
_LABEL = re.compile(
    r"\[key\]|(constrained|function|lax-or-strict|json-or-python|tagged)-.*|(list|dict|set|frozenset|tuple|literal|union|nullable|is-instance|(\w+-)?enum)\[.*\]"
)
_TYPE_NAMES = {"str": "string", "timedelta": "time_delta"} | {
    name: name for name in ("int", "float", "bool", "bytes", "decimal", "date", "datetime", "time", "uuid", "url")
}


def violations_of(thrown: Any, request: object) -> list[Violation]:
    frames = [frame for frame, _ in traceback.walk_tb(thrown.__traceback__)]
    is_fastapis = bool(frames) and frames[-1].f_globals.get("__name__", "").startswith("fastapi.")
    # A handler that raises it by hand has mostly validated the JSON that the request still holds.
    body = getattr(request, "_json", None) if thrown.body is None else thrown.body
    models_own = set() if is_fastapis else _locations_in(thrown.__cause__ or thrown.__context__)
    violations = []
    for given in thrown.errors():
        issue = given if isinstance(given, Mapping) else {"msg": given}
        location = issue.get("loc") or ()
        path = tuple(location) if isinstance(location, list | tuple) else (location,)
        part = "body"
        if path and path[0] in _PARTS and (is_fastapis or (len(path) > 1 and path not in models_own)):
            part, path = path[0], path[1:]
        # In a body that is not JSON, the location goes on with an offset.
        if issue.get("type") == "json_invalid" and part == "body" and isinstance(body, str | bytes):
            path = ()
        field = join_path(_as_written(path, issue, body if part == "body" else None))
        violations.append(Violation(field, str(issue.get("msg") or ""), str(issue.get("type") or "")))
    return violations


def _locations_in(cause: Any) -> set[tuple[object, ...]]:
    is_pydantics = type(cause).__module__.startswith("pydantic") and hasattr(cause, "errors")
    return {tuple(issue["loc"]) for issue in cause.errors()} if is_pydantics else set()


def _as_written(path: Sequence[Any], issue: Mapping[str, Any], body: object) -> Sequence[Any]:
    kind = str(issue.get("type"))
    inner, last = (path[:-1], path[-1:]) if kind.startswith("missing") else (path, ())
    # The segments that the caller wrote are those that lead through the body to the issue's input.
    reached: dict[tuple[object, ...], object] = {(): body}
    for segment in inner:
        for way, value in list(reached.items()):
            is_index = isinstance(value, list) and isinstance(segment, int) and 0 <= segment < len(value)
            if is_index or (isinstance(value, Mapping) and isinstance(segment, str) and segment in value):
                container: Any = value
                reached[(*way, segment)] = container[segment]
    if body is not None and "input" in issue:
        ways = [way for way, value in reached.items() if value == issue["input"]]
        if ways:
            return (*max(ways, key=len), *last)
    kept = [segment for segment in inner if not (isinstance(segment, str) and _LABEL.fullmatch(segment))]
    if len(kept) > 1 and not last and tuple(kept) not in reached:
        name, context = kept[-1], issue.get("ctx") or {}
        if kind.startswith(f"{_TYPE_NAMES.get(name)}_") or name == context.get("class_name"):
            kept.pop()
    return (*kept, *last)
