"""An HTTP client's exception that holds a failed response is the dependency's error."""

import re
from typing import Any

from .._core.foreign.call_context import note_call_of
from .._core.foreign.failed_call import is_client_error
from .._core.model.application_error import ApplicationError
from .._core.values.limits import MAX_BYTES
from .._formats.head import Head
from .._formats.read import read_response
from .headers import lines_of

# Those of `raise_for_status` in httpx, requests and aiohttp, and of `urlopen`. A subclass may mean a redirect loop.
_OF_STATUS = ("HTTPStatusError", "HTTPError", "ClientResponseError")
_OUT_OF_RETRIES = re.compile(r"too many (\d{3}) error responses")


def from_client_error(thrown: Any) -> ApplicationError | None:
    error = (_from_response_of(thrown) or _from_last_retry(thrown)) if is_client_error(thrown) else None
    if error is not None:
        note_call_of(error, thrown)
    return error


def _from_response_of(thrown: Any) -> ApplicationError | None:
    # aiohttp gives a status of its own to an answer that it cannot parse, with the reason as the cause.
    if type(thrown).__name__ not in _OF_STATUS or thrown.__cause__:
        return None
    response = getattr(thrown, "response", None)
    status = getattr(thrown, "status", None) if response is None else response.status_code
    if not isinstance(status, int) or status < 300:
        return None
    # Only a body that has been read counts: a boundary waits for no one.
    body = getattr(response, "_content", None)
    data = body[: MAX_BYTES + 1] if isinstance(body, bytes) else b""
    headers = (thrown if response is None else response).headers
    return read_response(Head(status, lines_of(getattr(headers, "raw", headers))), data, ())


def _from_last_retry(thrown: Any) -> ApplicationError | None:
    """Once urllib3 has used up its retries of a status, only a text is left of the response. requests wraps that."""
    reasons = (getattr(it, "reason", None) for it in (thrown, *thrown.args))
    reason = next((it for it in reasons if type(it).__name__ == "ResponseError"), "")
    status = _OUT_OF_RETRIES.fullmatch(str(reason))
    return read_response(Head(int(status[1]), []), b"", ()) if status else None
