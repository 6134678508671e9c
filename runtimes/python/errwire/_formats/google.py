"""google.rpc.Status as JSON: inside `error` as Google's APIs send it (AIP-193), or bare as grpc-gateway does."""

from .._core.category import category_of_grpc
from .._core.description import Description
from .remainder import as_status, with_remainder
from .rpc_details import Detail, read_standard_details
from .unread import Unread, fill


def read_google(body: Description) -> Description | None:
    return _read_wrapped(body.get("error")) or _read_bare(body)


def _read_wrapped(error: object) -> Description | None:
    if not isinstance(error, dict):
        return None
    status = as_status(error.get("code"))
    if not status:
        # A stream of grpc-gateway ends in a bare Status under this name.
        return _read_bare(error)
    category = category_of_grpc(error["status"]) if isinstance(error.get("status"), str) else None
    if not category and not isinstance(error.get("errors"), list) and _details_of(error.get("details")) is None:
        return None
    members = Unread(error)
    if category:
        members.drop("status")
    draft = _read_members(members)
    # The first version of the format names the error in a list, whose items are not about fields.
    first = Unread((members.of_type(list, "errors") or [None])[0])
    fill(draft, "code", lambda: first.text("reason"))
    return with_remainder(draft | {"category": category, "status": status}, members)


def _read_bare(status: Description) -> Description | None:
    category = category_of_grpc(status["code"]) if type(status.get("code")) in (int, float) else None
    # Many APIs number their own errors from 1, so any other member tells against a Status.
    if not category or not status.keys() <= {"code", "message", "details", "error"}:
        return None
    if status.get("details") is not None and _details_of(status["details"]) is None:
        return None
    members = Unread(status)
    # Version 1 of grpc-gateway repeats the message as `error`.
    if isinstance(status.get("error"), str) and status["error"] == status.get("message"):
        members.drop("error")
    return with_remainder(_read_members(members) | {"category": category}, members)


def _read_members(members: Unread) -> Description:
    members.drop("code")
    message = members.text("message")
    draft = read_standard_details(members.take(_details_of, "details") or [])
    return draft | {"message": draft.get("message") or message}


def _details_of(items: object) -> list[Detail] | None:
    if not isinstance(items, list):
        return None
    details = [
        (item["@type"].rpartition("/")[2], {name: value for name, value in item.items() if name != "@type"})
        for item in items
        if isinstance(item, dict) and isinstance(item.get("@type"), str)
    ]
    return details if details or not items else None
