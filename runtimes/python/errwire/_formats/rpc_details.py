"""Writes the details of google/rpc/error_details.proto, as the arguments of their protobuf classes."""

from typing import Any

from .._core.model.description import Description
from .._core.write.pip import string_details

Detail = tuple[str, dict[str, Any]]
"""The full name of a message's type, and its fields."""

# A `google.protobuf.Duration` holds at most 10,000 years.
_MAX_DELAY = 315_576_000_000_000


def standard_details(error: Description, localized: tuple[str, str] | None) -> list[Detail]:
    """The details that stock clients know."""
    details: dict[str, dict[str, Any]] = {
        "ErrorInfo": {"reason": error["code"], "domain": error.get("domain"), "metadata": string_details(error)}
    }
    if "retry_after_ms" in error:
        seconds, milliseconds = divmod(min(error["retry_after_ms"], _MAX_DELAY), 1000)
        details["RetryInfo"] = {"retry_delay": {"seconds": seconds, "nanos": milliseconds * 10**6}}
    if "correlation_id" in error:
        details["RequestInfo"] = {"request_id": error["correlation_id"]}
    if "hint" in error or "help_url" in error:
        details["Help"] = {"links": [{"description": error.get("hint"), "url": error.get("help_url")}]}
    if localized:
        details["LocalizedMessage"] = {"locale": localized[0], "message": localized[1]}
    if "violations" in error:
        name, member, fields = _VIOLATIONS.get(error["category"], _VIOLATIONS["BadRequest"])
        items = [{theirs: item.get(ours) for ours, theirs in fields.items()} for item in error["violations"]]
        details[name] = {member: items}
    return [(f"google.rpc.{name}", fields) for name, fields in details.items()]


_VIOLATIONS = {
    "TooManyRequests": ("QuotaFailure", "violations", {"field": "subject", "description": "description"}),
    "FailedPrecondition": (
        "PreconditionFailure",
        "violations",
        {"field": "subject", "description": "description", "code": "type"},
    ),
    "BadRequest": (
        "BadRequest",
        "field_violations",
        {"field": "field", "description": "description", "code": "reason"},
    ),
}
