import re
from typing import Literal

from ..model.description import Description
from ..model.sensitive import mask
from ..values.json_text import write_text
from .describe import describe

_DATA = ("correlation_id", "details", "violations", "context", "retry_after_ms", "hint", "truncated")
_CONTROLS = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def format_error(error: BaseException, *, style: Literal["short", "full"] = "full") -> str:
    """Prints any exception and its tree of causes for an operator. Control characters are shown as escapes.

    `short` is a line for each error, with its operations. `full` adds its data and its stack.
    """
    full = style != "short"
    return "\n".join(_lines_of(mask(describe(error, stack=full)), full))


def _lines_of(error: Description, full: bool) -> list[str]:
    name = f"{error['type']} " if "type" in error else ""
    identity = f"{error['domain']}/{error['code']}" if "domain" in error else error["code"]
    parts = [f"{name}[{identity}, {error['category']} {error['status']}]: {error['message']}"]
    parts += [f"while: {operation}" for operation in error.get("operations", ())]
    if full:
        values = [(key, error[key]) for key in _DATA if key in error]
        parts += [f"{key}: {value if isinstance(value, str) else write_text(value)}" for key, value in values]
        # V8 repeats the name and the message above the frames.
        if stack := error.get("stack_trace", "").rstrip():
            parts.append(stack[stack.find("\n    at ") + 1 :])
    causes = error.get("causes", ())
    # Every line but the first is indented, so that no text can pass for another error.
    first, *rest = printable_lines("\n".join(parts))
    lines = [first, *(("│ " if causes else "  ") + line for line in rest)]
    for place, cause in enumerate(causes, 1):
        branch, trunk = ("├─ ", "│  ") if place < len(causes) else ("└─ ", "   ")
        first, *rest = _lines_of(cause, full)
        lines += [branch + first, *(trunk + line for line in rest)]
    return lines


def printable_lines(text: str) -> list[str]:
    """The lines of a text, with each control character shown as an escape."""
    return [_CONTROLS.sub(lambda match: f"\\u{ord(match[0]):04x}", line) for line in re.split(r"\r?\n", text)]
