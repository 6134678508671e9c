"""The formats that only a boundary writes, but for RFC 9457."""

import re
import unicodedata
from typing import Any
from urllib.parse import quote

from .._core.model.category import closest_category
from .._core.model.description import Description
from .._core.model.sensitive import marked_details
from .._core.write.pip import string_details
from .rpc_details import standard_details

# Go's durations end at 2^63 nanoseconds.
_MAX_GO_DELAY = 9_223_372_036_854
# The blocks whose letters and signs may have a plain form: Latin, punctuation, ligatures and full-width forms.
_FOLDED = re.compile("[\u00a0-\u024f\u1e00-\u1eff\u2000-\u218f\u3000\ufb00-\ufb06\uff01-\uff5e]")
_PLAIN = dict.fromkeys(range(0x300, 0x370), "") | dict.fromkeys(range(9, 14), " ") | {ord('"'): "'"}
_NOT_ALLOWED = re.compile(r"[^ !#-\[\]-~]")


def _stated(members: Description) -> Description:
    return {name: value for name, value in members.items() if value is not None and value != {}}


def _duration(milliseconds: int) -> str:
    """Text that both Go and protobuf's JSON form read, such as `90.500s`."""
    seconds, fraction = divmod(milliseconds, 1000)
    return f"{seconds}.{fraction:03}s" if fraction else f"{seconds}s"


def _json_form(fields: Description) -> Description:
    """The JSON form of a detail, from the arguments of its protobuf class."""
    form: Description = {}
    for name, value in _stated(fields).items():
        key = re.sub("_(.)", lambda letter: letter[1].upper(), name)
        if name == "retry_delay":
            form[key] = _duration(value["seconds"] * 1000 + value["nanos"] // 10**6)
        else:
            form[key] = [_json_form(item) for item in value] if isinstance(value, list) else value
    return form


def to_google(error: Description) -> Description:
    """google.rpc.Status inside `error`, as Google's APIs send it (AIP-193)."""
    details = [
        {"@type": f"type.googleapis.com/{name}", **_json_form(fields)} for name, fields in standard_details(error, None)
    ]
    status = closest_category(error["category"], error["status"]).grpc_name
    return {"error": {"code": error["status"], "message": error["message"], "status": status, "details": details}}


def to_kratos(error: Description) -> Description:
    metadata = string_details(error)
    return {"code": error["status"], "reason": error["code"], "message": error["message"], "metadata": metadata}


def to_envelope(error: Description) -> Description:
    details: dict[str, Any] = marked_details(error)
    if "violations" in error:
        # The envelope has one text for each field.
        texts: dict[str, list[str]] = {}
        for violation in error["violations"]:
            earlier = texts.setdefault(violation.get("field", ""), [])
            if (text := violation.get("description") or violation.get("code", "")) or earlier:
                earlier.append(text)
        details = {"fields": {field: "; ".join(parts) for field, parts in texts.items()}} | details
    delay = error.get("retry_after_ms")
    members = {
        "code": error["code"],
        "message": error["message"],
        "details": details,
        "trace_id": error.get("correlation_id"),
        "retryable": error["retryable"],
        "retry_after": None if delay is None else _duration(min(delay, _MAX_GO_DELAY)),
    }
    return _stated(members)


def to_oauth2(error: Description) -> Description:
    """RFC 6749, section 5.2. Clients ignore members that they do not know, so `details` and `trace_id` come along."""
    members = {
        "error": _allowed_text(error["code"]),
        "error_description": _allowed_text(error["message"]),
        "error_uri": re.sub(r"[^!#-\[\]-~]+", lambda run: quote(run[0]), error.get("help_url", "")) or None,
        "details": marked_details(error),
        "trace_id": error.get("correlation_id"),
    }
    return _stated(members)


def _allowed_text(text: str) -> str:
    """The RFC allows printable ASCII only, without the double quote and the backslash."""

    def plain_form(character: re.Match[str]) -> str:
        folded = unicodedata.normalize("NFKD", character[0]) if _FOLDED.match(character[0]) else character[0]
        plain = folded.translate(_PLAIN)
        return "?" if _NOT_ALLOWED.search(plain) else plain

    return _NOT_ALLOWED.sub(plain_form, text) or "?"
