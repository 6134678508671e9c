import functools
import re
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import httpx
from testing.servers import serve_asgi, serve_wsgi
from werkzeug.wsgi import ClosingIterator

from . import django_service, flask_service, plain_services, starlette_services
from .differences import assert_same_headers, assert_same_traces
from .observers import Observers, Traces, sentry


def _on_uvicorn(app, seen, lifespan="on"):
    async def counted(scope, receive, send):
        try:
            await app(scope, receive, send)
        finally:
            if scope["type"] != "lifespan":
                seen.finish()

    return serve_asgi(counted, lifespan)


def _on_werkzeug(app, seen):
    def counted(environ, start_response):
        try:
            body = ClosingIterator(app(environ, start_response), seen.finish)
        except Exception:
            seen.finish()
            raise
        # Django leaves it to the server to drop this body. Werkzeug's sends it, and the client then resets.
        return ClosingIterator((b"" for _ in body), body.close) if environ["REQUEST_METHOD"] == "HEAD" else body

    return serve_wsgi(counted)


SERVICES = {
    "asgi": (plain_services.with_asgi, _on_uvicorn),
    "wsgi": (plain_services.with_wsgi, _on_werkzeug),
    "starlette": (starlette_services.with_starlette, _on_uvicorn),
    "fastapi": (starlette_services.with_fastapi, _on_uvicorn),
    "flask": (flask_service.with_flask, _on_werkzeug),
    "django": (django_service.with_django, _on_werkzeug),
    "django-asgi": (
        functools.partial(django_service.with_django, is_async=True),
        functools.partial(_on_uvicorn, lifespan="off"),
    ),
}
_SIGNATURE = re.compile(r"\.[\w-]{6}\.[\w-]{27};|:\w{6}:[\w-]{43}; expires=[^;]*;")
_client = functools.cache(lambda: httpx.Client(headers={"Connection": "close"}, timeout=30))


@dataclass
class Outcome:
    status: int
    headers: list
    body: bytes | None
    """`None` where it broke off."""
    traces: Traces


@dataclass
class Twin:
    url: str
    seen: Observers

    def ask(self, path, method="GET", **request):
        _client().cookies.clear()
        with _client().stream(method, self.url + path, **request) as response:
            try:
                body = response.read()
            except httpx.TransportError:
                body = None
        # A session's signature holds the time, and a redirect the twin's own address.
        headers = [
            (name, _SIGNATURE.sub(";", value).replace(self.url, ""))
            for name, value in response.headers.multi_items()
            if name != "date"
        ]
        return Outcome(response.status_code, headers, body and body.replace(self.url.encode(), b""), self.seen.take())


@dataclass
class Twins:
    stock: Twin
    ours: Twin

    def compare(self, path, status=None, is_own=False, **request):
        """`status` is errwire's where that is not the stock one. `is_own` says that the service answers a failure."""
        stock, ours = self.stock.ask(path, **request), self.ours.ask(path, **request)
        assert ours.status == (status or stock.status)
        assert stock.status in (ours.status, 422, 500)
        assert_same_traces(stock.traces, ours.traces, ours.status, ours.status == stock.status)
        is_errwires = ours.status >= 400 and not is_own
        assert ("x-error-code" in dict(ours.headers)) == is_errwires
        assert_same_headers("http", stock.headers, ours.headers, is_errwires)
        if is_errwires:
            assert [report.status for report in ours.traces.reports] == [ours.status]
        else:
            assert ours.body == stock.body
        if stock.traces.traced_statuses:
            assert ours.traces.traced_statuses == [ours.status], "the tracer has lost the status"
        return ours


@contextmanager
def twins_of(name, **settings):
    build, serve = SERVICES[name]
    with sentry() as events, ExitStack() as servers:
        pair = [Observers(events, None), Observers(events, {})]
        yield Twins(*(Twin(servers.enter_context(serve(build(seen, **settings), seen)), seen) for seen in pair))
