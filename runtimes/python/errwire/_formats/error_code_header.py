import functools
import re
from urllib.parse import quote, unquote

from .._core.model.description import Description

_MAX_LENGTH = 512
_PART = r"((?:[\w.:-]|%[\dA-Fa-f]{2})+)"
_VALUE = re.compile(f"(?:{_PART}/)?{_PART}", re.ASCII)


def write_error_code(error: Description) -> str | None:
    """The value of `X-Error-Code`, or `None` where it would be too long to send."""
    return _escaped(error.get("domain", "")[: _MAX_LENGTH + 1], error["code"][: _MAX_LENGTH + 1])


@functools.lru_cache(256)
def _escaped(*parts: str) -> str | None:
    value = "/".join(quote(part, safe=":").replace("~", "%7E") for part in parts if part)
    return value if len(value) <= _MAX_LENGTH else None


def parse_error_code(value: str) -> Description:
    """Gives nothing for a value that errwire could not have written, such as two headers joined by a comma."""
    parts = _VALUE.fullmatch(value) if len(value) <= _MAX_LENGTH else None
    if parts is None:
        return {}
    try:
        return {"domain": parts[1] and unquote(parts[1], errors="strict"), "code": unquote(parts[2], errors="strict")}
    except UnicodeDecodeError:
        return {}
