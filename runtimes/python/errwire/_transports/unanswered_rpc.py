import re
from typing import Any

from .._core.foreign.classify import classify
from .._core.model.application_error import ApplicationError

# grpcio gives what happened on this side as a status too. Only its text, and the lack of trailers, tell it from a peer's.
_LOCAL_STATUSES = [
    (code, re.compile(text, re.IGNORECASE | re.DOTALL), category)
    for code, text, category in [
        ("UNAVAILABLE", "failed to connect to all .*(certificate|is not in peer|verification check)", "Unknown"),
        (
            "UNAVAILABLE",
            "failed to connect to all |DNS resolution failed|errors resolving|connections to all backends|Socket closed"
            "|Stream removed|(recv|send)msg:|Connection reset by peer|End of TCP stream|keepalive watchdog|ping timeout",
            "Unavailable",
        ),
        ("UNKNOWN", "Stream removed", "Unavailable"),
        ("DEADLINE_EXCEEDED", r"(Stream removed \()?(?-i:Deadline Exceeded)", "Timeout"),
        ("CANCELLED", "Locally cancelled by application|Channel closed!", "Cancelled"),
    ]
]


def unanswered_rpc(failure: Any) -> ApplicationError | None:
    """The service's own error for a failed call of grpcio's that no peer answered."""
    if failure.trailing_metadata():
        return None
    details = failure.details() or ""
    for code, text, category in _LOCAL_STATUSES:
        if failure.code().name == code and text.match(details):
            error = classify(failure, category=category)
            error.message, error.args = details, (details,)
            return error
    return None
