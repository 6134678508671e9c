import re

from .._formats.problem import PROBLEM_JSON

_QUOTED = re.compile(r'"(?:[^"\\]|\\.?)*"?', re.DOTALL)
_WEIGHT = re.compile(r"\d+(\.\d*)?|\.\d+", re.ASCII)
_TAG = re.compile(r"[a-z][\w-]*", re.ASCII)


def _weighted(header: str) -> list[tuple[str, float]]:
    """The items of a list header in lower case, with their weights. A weight that cannot be read refuses its item."""
    items = []
    # A quoted parameter may hold commas and semicolons, and says nothing that matters here.
    for part in _QUOTED.sub("", header).lower().split(","):
        item, *parameters = (text.strip() for text in part.split(";"))
        weight = next((parameter[2:] for parameter in parameters if parameter.startswith("q=")), "1")
        items.append((item, min(float(weight), 1.0) if _WEIGHT.fullmatch(weight) else 0.0))
    return items


def prefers_problem(accept: str) -> bool:
    """Whether `Accept` names problem documents, and wants them no less than plain JSON."""
    if "problem" not in accept.lower():
        return False
    weights = dict(sorted(_weighted(accept)))
    return weights.get(PROBLEM_JSON, 0) > 0 and weights[PROBLEM_JSON] >= weights.get("application/json", 0)


def accepted_languages(header: str) -> list[str]:
    """The language tags of `Accept-Language`, the most wanted first."""
    items = sorted(_weighted(header), key=lambda item: -item[1])
    return [tag for tag, weight in items if weight > 0 and _TAG.fullmatch(tag)]
