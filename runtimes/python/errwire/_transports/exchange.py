import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qsl

from .._core.model.application_error import ApplicationError
from .._formats.head import HeaderReader

REQUEST_ID = "x-request-id"
_ID_HEADERS = (REQUEST_ID, "x-correlation-id", "correlation_id", "trace_id")
CORRELATION_HEADERS = (*_ID_HEADERS, "traceparent")
"""All that `correlation_id_of` reads. Most requests have none, and adapters look at no other."""

# Versions after 00 may add fields.
_TRACEPARENT = re.compile(r"(?!ff)(?:(00)|[\da-f]{2})-(?!0{32})([\da-f]{32})-[\da-f]{16}-[\da-f]{2}(?(1)|(-.*)?)", re.A)


Recogniser = Callable[[BaseException], ApplicationError | None]
"""Gives the error for an exception that is the framework's own."""


class RequestState:
    """What all of errwire's layers around one request share."""

    answered_id: str | None = None
    """The ID in an answer of errwire's that the service's own middleware may still add to."""
    is_caller_gone = False
    settled: BaseException | None = None
    """The failure that has been reported, and may pass further layers on its way out."""
    is_fault = False
    """Whether trackers and the server are to see that failure."""

    def __init__(self, correlation_id: str) -> None:
        self.correlation_id = correlation_id

    def settle(self, thrown: BaseException, is_fault: bool) -> None:
        self.settled, self.is_fault = thrown, is_fault


@dataclass(slots=True)
class Exchange:
    """One request, as a boundary needs it."""

    request: Any
    """What the hooks get."""
    method: str
    path: str
    header: HeaderReader
    correlation_id: str
    recognise: Recogniser | None = None
    is_caller_gone: Callable[[], bool] = lambda: False


def header_id(correlation_id: object) -> str | None:
    """The ID as a header holds it, if it is a valid one. Servers refuse a value with spaces around it."""
    if not isinstance(correlation_id, str) or len(correlation_id) > 128:
        return None
    return (correlation_id.strip() or None) if correlation_id.isascii() and correlation_id.isprintable() else None


def _new_id() -> str:
    """A random UUID. Nearly every request needs one, and `str(uuid.uuid4())` is slower."""
    text = os.urandom(16).hex()
    return f"{text[:8]}-{text[8:12]}-4{text[13:16]}-{'89ab'[int(text[16], 16) % 4]}{text[17:20]}-{text[20:]}"


def correlation_id_of(header: HeaderReader | None, query: str = "") -> str:
    """The correlation ID that a request brings, or a new one. No reader is needed where it has none of the headers."""
    sent = header and next(filter(None, map(header, _ID_HEADERS)), None)
    if not sent and "_id" in query:
        parameters = dict(reversed(parse_qsl(query, keep_blank_values=True)))
        sent = parameters.get("correlation_id") or parameters.get("trace_id")
    if not sent and header and (traceparent := _TRACEPARENT.fullmatch(header("traceparent"))):
        sent = traceparent[2]
    return (sent and header_id(sent)) or _new_id()
