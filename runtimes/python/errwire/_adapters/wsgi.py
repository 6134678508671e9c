import functools
import socket
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Unpack
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from .._core.model.correlation import correlate
from .._formats.problem import reason_phrase
from .._transports.boundary import Decision, decide
from .._transports.exchange import CORRELATION_HEADERS, REQUEST_ID, Exchange, RequestState, correlation_id_of
from .._transports.headers import Lines, lines_of, with_one_id
from .._transports.http_answer import write_http
from .._transports.options import HttpOptions, check_options

_STATE = "errwire.state"


@functools.cache
def _key_of(header: str) -> str:
    return f"HTTP_{header.upper().replace('-', '_')}"


_CORRELATION_KEYS = tuple(map(_key_of, CORRELATION_HEADERS))


def header_in(environ: WSGIEnvironment, name: str) -> str:
    return str(environ.get(_key_of(name), ""))


def correlation_id_in(environ: WSGIEnvironment) -> str:
    header = None if environ.keys().isdisjoint(_CORRELATION_KEYS) else functools.partial(header_in, environ)
    return correlation_id_of(header, environ.get("QUERY_STRING", ""))


def state_of(environ: WSGIEnvironment) -> RequestState:
    if _STATE not in environ:
        environ[_STATE] = RequestState(correlation_id_in(environ))
    state: RequestState = environ[_STATE]
    return state


def exchange_of(environ: WSGIEnvironment) -> Exchange:
    # WSGI gives each byte of the path as one character.
    path = (environ.get("SCRIPT_NAME", "") + environ.get("PATH_INFO", "")).encode("latin-1", "replace")
    return Exchange(
        environ,
        environ["REQUEST_METHOD"],
        path.decode(errors="replace"),
        functools.partial(header_in, environ),
        state_of(environ).correlation_id,
        is_caller_gone=lambda: state_of(environ).is_caller_gone or _is_closed(environ),
    )


def _is_closed(environ: WSGIEnvironment) -> bool:
    """WSGI has no word for a caller that has gone, but some servers show the socket."""
    try:
        connection = environ.get("gunicorn.socket") or environ["werkzeug.socket"]
        return connection.gettimeout() is None and not connection.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT)
    except Exception as failure:
        return isinstance(failure, ConnectionError)


class Middleware:
    """A boundary around any WSGI application. The hooks get the environ as the request."""

    _holds_status = True

    def __init__(self, app: WSGIApplication, **options: Unpack[HttpOptions]) -> None:
        check_options(options)
        self.app = app
        self._options = options

    def _exchange(self, environ: WSGIEnvironment) -> Exchange:
        return exchange_of(environ)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        response = _Response(self, environ, start_response)
        with response.correlation:
            try:
                body = response.body = self.app(environ, response.hold)
            except Exception as thrown:
                # This is how a WebSocket library tells the server that it has taken the connection over.
                is_takeover = type(thrown) in (StopIteration, ConnectionError) and "HTTP_UPGRADE" in environ
                if is_takeover or response.state.settled is thrown:
                    raise
                # Trackers print this frame's variables, and an answer may hold a sensitive detail.
                response.body = [response.fail(thrown)]
                return response.body if response.fault is None else response
        if not _is_ready(body, environ):
            return response
        response.start()
        return body


def _is_ready(body: object, environ: WSGIEnvironment) -> bool:
    """Whether a body runs none of the application's code. Servers know these by their class, length or identity."""
    if isinstance(body, (list, tuple)):
        return True
    wrapper = environ.get("wsgi.file_wrapper")
    # uWSGI's wrapper is a function that gives the file back.
    return isinstance(body, wrapper) if isinstance(wrapper, type) else wrapper is not None and hasattr(body, "fileno")


class _Response:
    """Holds the status and the headers back until the body's first chunk, so that a failure can still replace them."""

    def __init__(self, boundary: Middleware, environ: WSGIEnvironment, start_response: StartResponse) -> None:
        self.boundary = boundary
        self.environ = environ
        self.state = state_of(environ)
        self.correlation = correlate(self.state.correlation_id)
        self.start_response = start_response
        self.status = ""
        self.headers: Lines = []
        self.exc_info: tuple[Any, ...] = ()
        self.body: Iterable[bytes] = ()
        self.server_write: Callable[[bytes], object] | None = None
        self.is_held = False
        self.started = False
        self.is_complete = False
        self.sent = 0
        self.fault: Exception | None = None

    def hold(self, status: str, headers: Lines, exc_info: Any = None) -> Callable[[bytes], object]:
        if self.started:
            # It is for the server to refuse this, or to take it while it has sent nothing.
            self.start_response(status, self._with_id(headers), exc_info)
        self.status, self.headers, self.exc_info = status, list(headers), (exc_info,) if exc_info else ()
        self.is_held = not self.started
        if not self.boundary._holds_status:
            self._pass_on()
        return self.write

    def write(self, data: bytes) -> object:
        self.start()
        self.sent += len(data)
        try:
            return self.server_write and self.server_write(data)
        except OSError:
            self.state.is_caller_gone = True
            raise

    def _with_id(self, headers: Lines) -> Lines:
        return with_one_id(headers, (REQUEST_ID, self.state.correlation_id), self.state.answered_id)

    def _pass_on(self) -> None:
        if self.is_held:
            self.server_write = self.start_response(self.status, self._with_id(self.headers), *self.exc_info)
            self.is_held, self.exc_info = False, ()

    def start(self) -> None:
        self._pass_on()
        self.started = bool(self.status)

    def _decide(self, thrown: Exception) -> Decision:
        return decide(thrown, self.boundary._exchange(self.environ), self.boundary._options, self.headers)

    def _report_late(self, thrown: Exception) -> bool:
        if thrown is not self.state.settled:
            is_complete = self.is_complete or ("content-length", str(self.sent)) in lines_of(self.headers)
            self.state.settle(thrown, self._decide(thrown).report_late(int(self.status[:3]), is_complete))
        return self.state.is_fault

    def fail(self, thrown: Exception) -> bytes:
        """The last chunk of the body."""
        if self.started:
            # Only the server can abort a response.
            if self._report_late(thrown):
                raise thrown
            return b""
        decision = self._decide(thrown)
        decision.report()
        answer = write_http(decision, self.boundary._options, self.headers, for_failure=self.status >= "400")
        replacing = (type(thrown), thrown, thrown.__traceback__) if self.status and not self.is_held else None
        self.hold(f"{answer.status} {reason_phrase(answer.status)}", answer.headers, replacing)
        self.start()
        # Only a fault goes further. Its traceback leads back here, so to hold any other would make needless garbage.
        if decision.is_fault:
            self.state.settle(thrown, is_fault=True)
            self.fault = thrown
        return answer.body

    def __iter__(self) -> Iterator[bytes]:
        chunks = None
        while not self.is_complete:
            # The server's own code runs between two chunks.
            with self.correlation:
                try:
                    chunks = iter(self.body) if chunks is None else chunks
                    chunk = next(chunks, None)
                    self.is_complete = chunk is None
                except Exception as thrown:
                    chunk, self.is_complete = self.fail(thrown), True
            self.start()
            if chunk is not None:
                self.sent += len(chunk)
                yield chunk
            del chunk
        # The caller has its whole answer. Trackers, tracers and the server learn of a fault as they do without errwire.
        if self.fault is not None:
            raise self.fault

    def close(self) -> None:
        with self.correlation:
            try:
                getattr(self.body, "close", lambda: None)()
            except Exception as thrown:
                if not self.started or self._report_late(thrown):
                    raise
