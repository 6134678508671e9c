"""The details of google/rpc/error_details.proto, in their JSON form, which every carrier of a Status goes through."""

from collections.abc import Iterable
from typing import Any

from .._core.description import Description
from .._core.pip import string_details
from .duration import parse_duration
from .unread import Unread, as_correlation_id, fill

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


def read_standard_details(details: Iterable[Detail]) -> Description:
    """Of two details of one type the first counts, but violations add up. A type with no home is kept by its name."""
    draft: Description = {}
    others = {name: fields for name, fields in details if not _read_detail(draft, name, Unread(fields))}
    return draft | {"details": others | (draft.get("details") or {})}


def _read_detail(draft: Description, name: str, members: Unread) -> bool:
    match name:
        case "google.rpc.ErrorInfo":
            if not draft.get("code"):
                draft["code"], draft["domain"] = members.text("reason"), members.text("domain")
                draft["details"] = members.of_type(dict, "metadata")
        case "google.rpc.RetryInfo":
            fill(draft, "retry_after_ms", lambda: parse_duration(members.text("retrydelay") or ""))
        case "google.rpc.RequestInfo":
            fill(draft, "correlation_id", lambda: members.take(as_correlation_id, "requestid"))
        case "google.rpc.Help":
            if not (draft.get("hint") or draft.get("help_url")):
                link = Unread((members.of_type(list, "links") or [None])[0])
                draft["hint"], draft["help_url"] = link.text("description"), link.text("url")
        case "google.rpc.LocalizedMessage":
            fill(draft, "message", lambda: members.text("message"))
        case "google.rpc.DebugInfo":
            facts = {"detail": members.text("detail"), "stack_entries": members.of_type(list, "stackentries")}
            fill(draft, "context", lambda: {key: value for key, value in facts.items() if value is not None})
        case "google.rpc.BadRequest" | "google.rpc.PreconditionFailure" | "google.rpc.QuotaFailure":
            for item in map(Unread, members.of_type(list, "fieldviolations", "violations") or ()):
                field, code = item.text("field", "subject", "quotametric"), item.text("reason", "type", "quotaid")
                violation = {"field": field, "description": item.text("description"), "code": code}
                draft.setdefault("violations", []).append(violation)
        case _:
            return False
    return True
