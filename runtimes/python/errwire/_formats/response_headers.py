from collections.abc import Sequence
from typing import Any

from .._core.model.description import Description
from .._gen.read_basics import CODE_HEADERS, ID_HEADERS, MILLISECOND_HEADERS, RETRY_HEADERS, as_shape_name, as_zeros
from .challenge import bearer_parameters
from .error_code_header import parse_error_code
from .head import NO_HEAD, Head
from .kinds import as_text, matching
from .retry_after import parse_retry_after
from .rules import Kind, plain_name

_as_decimal = matching(r"\d{1,15}(?:\.\d{1,15})?")


def as_correlation_id(value: object, head: Head = NO_HEAD) -> str | None:
    """The ID, unless it is the zeros of a tracer that is switched off."""
    return None if as_zeros(value, head) else as_text(value)


def _as_milliseconds(value: str, head: Head) -> float | None:
    return float(value) if _as_decimal(value, head) else None


def _as_flag(value: str, head: Head) -> bool | None:
    return {"true": True, "false": False}.get(value.lower())


def _first_header(head: Head, entries: Sequence[str], kind: Kind) -> Any:
    """What the kind makes of the first header that an entry names. Of several for one entry, the shortest is first."""
    names = [(name, plain_name(name)) for name in sorted(head.headers, key=lambda name: (len(name), name))]
    for entry in entries:
        for name, plain in names:
            fits = plain.endswith(entry[1:]) if entry[0] == "*" else plain == entry
            if fits and (result := kind(head.header(name), head)) is not None:
                return result
    return None


def complete_by_headers(source: Description, head: Head, foreign: bool) -> None:
    """Adds to a description what its body lacks and the response's headers hold."""

    def fill(member: str, value: object) -> None:
        if source.get(member) in (None, "") and value is not None:
            source[member] = value

    def names(code: object) -> bool:
        """A header that names another error than the body says nothing about this one."""
        fill("code", code)
        return code is not None and source["code"] == code

    # Pip.Services 4 says `trace_id`, which the core reads only where `correlation_id` is absent.
    if not (foreign and as_text(source.get("trace_id"))):
        fill("correlation_id", _first_header(head, ID_HEADERS, as_correlation_id))
    fill("retry_after_ms", _first_header(head, MILLISECOND_HEADERS, _as_milliseconds))
    fill("retry_after_ms", parse_retry_after(head.header("retry-after"), head.header("date")))
    if not foreign:
        return
    fill("retryable", _first_header(head, RETRY_HEADERS, _as_flag))
    identity = parse_error_code(head.header("x-error-code"))
    if names(identity.get("code")):
        fill("domain", identity["domain"])
    names(_first_header(head, CODE_HEADERS, as_shape_name))
    # The Bearer challenge of RFC 6750, section 3.
    bearer = bearer_parameters(head.header("www-authenticate"))
    if names(bearer.get("error") or None):
        fill("message", bearer.get("error_description"))
        fill("help_url", bearer.get("error_uri"))
        if bearer.get("scope") and isinstance(source.get("details"), dict | None):
            source["details"] = {"scope": bearer["scope"]} | (source.get("details") or {})
