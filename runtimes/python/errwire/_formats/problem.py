"""RFC 9457."""

from http import HTTPStatus

from .._core.model.description import Description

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
