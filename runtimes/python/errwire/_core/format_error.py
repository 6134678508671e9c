from typing import Literal

from .describe import describe
from .description import Description
from .json_text import write_text
from .printed import printable_lines
from .sensitive import mask

_DATA = ("correlation_id", "details", "violations", "context", "retry_after_ms", "hint", "truncated")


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
