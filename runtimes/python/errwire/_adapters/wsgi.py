from collections.abc import Callable, Iterable, Iterator
from typing import Any, Unpack
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from .._core.correlation import correlate
from .._formats.problem import reason_phrase
from .._transports.boundary import report_late
from .._transports.exchange import REQUEST_ID, Exchange, correlation_id_of
from .._transports.http_answer import answer_http
from .._transports.options import HttpOptions, check_options

_CORRELATION_ID = "errwire.correlation_id"


def exchange_of(environ: WSGIEnvironment) -> Exchange:
    def header(name: str) -> str:
        return str(environ.get(f"HTTP_{name.upper().replace('-', '_')}", ""))

    if _CORRELATION_ID not in environ:
        environ[_CORRELATION_ID] = correlation_id_of(header, environ.get("QUERY_STRING", ""))
    # WSGI gives each byte of the path as one character.
    path = (environ.get("SCRIPT_NAME", "") + environ.get("PATH_INFO", "")).encode("latin-1", "replace")
    return Exchange(environ, environ["REQUEST_METHOD"], path.decode(errors="replace"), header, environ[_CORRELATION_ID])


class Middleware:
    """A boundary around any WSGI application. The hooks get the environ as the request."""

    def __init__(self, app: WSGIApplication, **options: Unpack[HttpOptions]) -> None:
        check_options(options)
        self.app = app
        self._options = options

    def _exchange(self, environ: WSGIEnvironment) -> Exchange:
        return exchange_of(environ)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        response = _Response(self._exchange(environ), self._options, start_response)
        with correlate(response.exchange.correlation_id):
            try:
                response.body = self.app(environ, response.hold)
            except Exception as thrown:
                return [response.fail(thrown)]
        # These cannot fail midway, and a server has faster ways to send them.
        if response.status and (type(response.body) is list or type(response.body) is environ.get("wsgi.file_wrapper")):
            response.start()
            return response.body
        return response


class _Response:
    """Holds the status and the headers back until the body's first bytes, so that a failure can still replace them."""

    def __init__(self, exchange: Exchange, options: HttpOptions, start_response: StartResponse) -> None:
        self.exchange = exchange
        self.options = options
        self.start_response = start_response
        self.status = ""
        self.headers: list[tuple[str, str]] = []
        self.body: Iterable[bytes] = ()
        self.write: Callable[[bytes], object] | None = None
        self.started = False

    def hold(self, status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Callable[[bytes], object]:
        if exc_info and self.started:
            raise exc_info[1]
        self.status, self.headers = status, list(headers)
        return lambda data: self.start()(data)

    def start(self) -> Any:
        if not self.started:
            if all(name.lower() != REQUEST_ID for name, _ in self.headers):
                self.headers.append((REQUEST_ID, self.exchange.correlation_id))
            self.write = self.start_response(self.status, self.headers)
            self.started = True
        return self.write

    def fail(self, thrown: Exception) -> bytes:
        if self.started:
            report_late(thrown, int(self.status[:3]), self.exchange, self.options)
            # Only the server can abort a response.
            raise thrown
        answer = answer_http(thrown, self.exchange, self.options, self.headers)
        self.status, self.headers = f"{answer.status} {reason_phrase(answer.status)}", answer.headers
        self.start()
        return answer.body

    def __iter__(self) -> Iterator[bytes]:
        chunks = (chunk for chunk in self._chunks() if chunk or self.started)
        while True:
            # The server's own code runs between two chunks.
            with correlate(self.exchange.correlation_id):
                try:
                    chunk = next(chunks, None)
                except Exception as thrown:
                    chunk = self.fail(thrown)
            self.start()
            if chunk is None:
                return
            yield chunk

    def _chunks(self) -> Iterator[bytes]:
        # `yield from` would close the body, which is for `close` to do, once.
        for chunk in self.body:  # noqa: UP028
            yield chunk

    def close(self) -> None:
        with correlate(self.exchange.correlation_id):
            getattr(self.body, "close", lambda: None)()
