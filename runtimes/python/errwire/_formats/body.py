import re
from typing import Any, NamedTuple

from .._core.model.description import Description
from .._gen.read_basics import DESCRIPTION_PATHS, as_debug_name
from .._gen.read_formats import OTHER_FORMATS
from .._gen.read_problem import PROBLEM_FORMATS
from .head import Head
from .problem import PROBLEM_JSON, from_problem
from .rules import Reading, plain_name

_FORMATS = PROBLEM_FORMATS + OTHER_FORMATS
# Other APIs have a `category` too, but spell it as `VALIDATION_ERROR` or `validation`.
_PIP_CATEGORY = re.compile("[A-Z][a-z][A-Za-z]*")


class Body(NamedTuple):
    source: Description
    foreign: bool
    declared_as: str | None = None
    """The code that a catalog may declare the error by, in the place of its domain and its code."""


def read_body(parsed: object, head: Head) -> Body | None:
    """The description that a response's JSON stands for, by the first format that fits. It takes the JSON over."""
    body = _body_of_list(parsed) if isinstance(parsed, list) else parsed
    if not isinstance(body, dict):
        return None
    is_problem = head.media_type == PROBLEM_JSON or ("detail" in body and "message" not in body)
    if _as_own_description(body, head):
        return Body(from_problem(body) if is_problem and "message" not in body else body, False)
    if not is_problem and isinstance(body.get("category"), str) and _PIP_CATEGORY.fullmatch(body["category"]):
        return Body(body, True)
    reading = Reading(body, head)
    if embedded := reading.first(_as_own_description, DESCRIPTION_PATHS):
        return Body(embedded, False)

    format = next(it for it in _FORMATS if reading.holds(it.when))
    draft = reading.run(format.steps)
    if format.needs and not any(map(draft.get, format.needs)):
        return None
    rest = {key: value for key, value in body.items() if value is not None and value != ""}
    debug = {key: rest.pop(key) for key in list(rest) if as_debug_name(plain_name(key), head)}
    declared_as = draft.pop("declared_as", None)
    homes = {"details": rest | draft.get("details", {}), "context": debug | draft.get("context", {})}
    return Body(draft | homes, True, declared_as)


def _as_own_description(value: object, head: Head) -> Description | None:
    if not isinstance(value, dict):
        return None
    return value if isinstance(value.get("category"), str) and isinstance(value.get("retryable"), bool) else None


def _body_of_list(items: list[Any]) -> Description:
    """A stream or a batch fails by its first item with an `error`. Any other list is one of errors."""
    objects = (item for item in items if isinstance(item, dict))
    return next((it for it in objects if len(items) == 1 or isinstance(it.get("error"), dict)), {"errors": items})
