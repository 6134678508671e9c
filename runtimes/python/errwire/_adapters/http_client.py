"""httpx, requests and aiohttp, which are known by the shape of their responses, so that none has to be installed."""

import contextlib
import inspect
import time
from collections.abc import AsyncGenerator, Sequence
from typing import Any, Protocol, TypeVar

from .._core.foreign.call_context import note_call
from .._core.foreign.classify import text_of
from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.correlation import correlation_id
from .._core.values.limits import MAX_BYTES
from .._core.values.walk import well_formed
from .._formats.head import Head
from .._formats.read import read_response
from .._transports.exchange import REQUEST_ID, header_id
from .._transports.headers import Headers, lines_of

_CHUNK = 1 << 14
_PATIENCE_MS = 2000


class _Response(Protocol):
    @property
    def status_code(self) -> int: ...


class _AiohttpResponse(Protocol):
    @property
    def status(self) -> int: ...


_Client = TypeVar("_Client")


class _Body:
    def __init__(self) -> None:
        self.data = bytearray()
        self.unreadable: str | None = None
        self.deadline = time.monotonic() + _PATIENCE_MS / 1000

    def wants_more(self, chunk: bytes) -> bool:
        if time.monotonic() > self.deadline:
            self.unreadable = f"the body did not end within {_PATIENCE_MS} ms"
        self.data += chunk[: MAX_BYTES + 1 - len(self.data)]
        return len(self.data) <= MAX_BYTES and not self.unreadable

    def broke_off(self, failure: Exception) -> None:
        self.unreadable = f"the body broke off: {text_of(failure)}"

    def restore(self, response: Any, catalogs: Sequence[Catalog]) -> ApplicationError:
        if _is_aiohttps(response):
            head = Head(response.status, lines_of(response.raw_headers))
        else:
            # httpx guesses one encoding for all the headers, and keeps their bytes.
            head = Head(response.status_code, lines_of(getattr(response.headers, "raw", response.headers)))
        error = read_response(head, bytes(self.data), catalogs, self.unreadable)
        # A response that was made by hand has no request.
        with contextlib.suppress(AttributeError, RuntimeError):
            request = response.request_info if _is_aiohttps(response) else response.request
            note_call(error, request.method, str(request.url))
        return error


def _is_aiohttps(response: object) -> bool:
    return hasattr(response, "request_info")


def from_http(
    status: int,
    headers: Headers | None = None,
    body: bytes | str | None = None,
    *,
    catalogs: Sequence[Catalog] = (),
    method: str = "",
    url: object = None,
) -> ApplicationError:
    """Restores the error of a failed response that any client has read. `method` and `url` say what was called."""
    if not isinstance(body, bytes | bytearray | memoryview | str | None):
        raise TypeError(f"from_http takes the body as bytes or text, and not as {type(body).__name__}.")
    start = (body or b"")[: MAX_BYTES + 1]
    data = well_formed(start).encode() if isinstance(start, str) else bytes(start)
    error = read_response(Head(status, lines_of(headers)), data, catalogs)
    if url:
        note_call(error, method, str(url))
    return error


def from_response(response: _Response, *, catalogs: Sequence[Catalog] = ()) -> ApplicationError:
    """Restores the error of a failed response of httpx or requests. It reads at most 1 MiB, and never raises."""
    if not hasattr(response, "status_code"):
        other = "await afrom_response(response)" if _is_aiohttps(response) else "from_http(status, headers, body)"
        raise TypeError(f"from_response takes a response of httpx or requests. For this one, use {other}.")
    stream: Any = response
    body = _Body()
    try:
        all(map(body.wants_more, stream.iter_bytes() if hasattr(stream, "iter_bytes") else stream.iter_content(_CHUNK)))
    except Exception as failure:
        body.broke_off(failure)
    # The response of an asynchronous client refuses this, and is closed once it has been read.
    with contextlib.suppress(Exception):
        stream.close()
    return body.restore(response, catalogs)


async def afrom_response(
    response: _Response | _AiohttpResponse, *, catalogs: Sequence[Catalog] = ()
) -> ApplicationError:
    """Like `from_response`, for a response of aiohttp, or one that `httpx.AsyncClient` streams."""
    is_aiohttps = _is_aiohttps(response)
    if not (is_aiohttps or hasattr(response, "status_code")):
        other = "from_http(status, headers, body)"
        raise TypeError(f"afrom_response takes a response of httpx or aiohttp. For this one, use {other}.")
    stream: Any = response
    body = _Body()
    try:
        async with contextlib.aclosing(_aiohttp_chunks(stream) if is_aiohttps else stream.aiter_bytes()) as chunks:
            async for chunk in chunks:
                if not body.wants_more(chunk):
                    break
    except Exception as failure:
        body.broke_off(failure)
    with contextlib.suppress(Exception):
        stream.release() if is_aiohttps else await stream.aclose()
    return body.restore(response, catalogs)


async def _aiohttp_chunks(response: Any) -> AsyncGenerator[bytes, None]:
    # Once the caller has read the body, the stream is empty.
    if read := getattr(response, "_body", None):
        yield read
        return
    async for chunk in response.content.iter_chunked(_CHUNK):
        yield chunk


def install(client: _Client, *, catalogs: Sequence[Catalog] = ()) -> _Client:
    """Makes a client send the correlation ID, and raise the restored error for a status of 400 or more.

    It takes an `httpx.Client`, an `httpx.AsyncClient` or a `requests.Session`, and gives it back.
    """
    # Hooks would also see the 401 that an authentication flow is about to answer.
    target: Any = client
    send = target.send

    def send_checked(request: Any, *, stream: bool | None = None, **options: Any) -> Any:
        with _Sending(request):
            response = send(request, stream=True, **options)
            if response.status_code >= 400:
                raise from_response(response, catalogs=catalogs)
            # A session of requests has a default of its own.
            if not (getattr(target, "stream", None) is True if stream is None else stream):
                with contextlib.closing(response):
                    _ = response.read() if hasattr(response, "read") else response.content
            return response

    async def asend_checked(request: Any, *, stream: bool = False, **options: Any) -> Any:
        with _Sending(request):
            response = await send(request, stream=True, **options)
            if response.status_code >= 400:
                raise await afrom_response(response, catalogs=catalogs)
            if not stream:
                async with contextlib.aclosing(response):
                    await response.aread()
            return response

    target.send = asend_checked if inspect.iscoroutinefunction(send) else send_checked
    return client


class _Sending:
    """Gives a request the correlation ID, and notes the call on the client's own exception, whose class stays."""

    def __init__(self, request: Any) -> None:
        self._request = request

    def __enter__(self) -> None:
        if current := header_id(correlation_id()):
            self._request.headers.setdefault(REQUEST_ID, current)

    def __exit__(self, cls: object, failure: BaseException | None, traceback: object) -> None:
        if failure is not None and not isinstance(failure, ApplicationError):
            note_call(failure, self._request.method, str(self._request.url))
