"""RFC 9457, with the extensions of ASP.NET and Spring."""

from http import HTTPStatus

from .._core.description import Description
from .remainder import with_remainder
from .unread import Unread, as_identifier

PROBLEM_JSON = "application/problem+json"

# Python has the phrases of RFC 9110 only since 3.13. 418 has none, and 499 is nginx's.
_PHRASES = {status.value: status.phrase for status in HTTPStatus if status != 418} | {
    413: "Content Too Large",
    414: "URI Too Long",
    416: "Range Not Satisfiable",
    422: "Unprocessable Content",
    499: "Client Closed Request",
}


def reason_phrase(status: int) -> str:
    """A status that has none takes that of its class, as RFC 9110 tells clients to."""
    return _PHRASES.get(status) or _PHRASES[status // 100 * 100]


def to_problem(error: Description) -> Description:
    standard = {
        "type": error.get("help_url", "about:blank"),
        "title": reason_phrase(error["status"]),
        "status": error["status"],
        "detail": error["message"],
    }
    members = {name: value for name, value in error.items() if name not in (*standard, "message", "error_type")}
    return standard | members | ({"error_type": error["type"]} if "type" in error else {})


def from_problem(document: Description) -> Description:
    """The description that `to_problem` was given."""
    members = {name: value for name, value in document.items() if name not in ("title", "detail", "error_type")}
    return members | {"message": document.get("detail"), "type": document.get("error_type")}


def read_problem(body: Description, media_type: str) -> Description | None:
    looks_like_one = isinstance(body.get("title"), str) and not body.keys().isdisjoint(("type", "status", "detail"))
    if media_type != PROBLEM_JSON and (not looks_like_one or "message" in body):
        return None
    members = Unread(body)
    uri = members.text("type")
    has_type = uri not in (None, "about:blank")
    code = uri if has_type else members.take(as_identifier, "code", "errorcode")
    message = members.text("detail", "title", "message")
    # Without a type, the title only repeats the status.
    if not has_type:
        members.drop("title")
    # Without its Jackson mixin, Spring nests the extensions.
    return with_remainder({"code": code, "message": message, "details": members.of_type(dict, "properties")}, members)
