"""Services with no framework, each inside its tracker's and its tracer's middleware."""

import sys

import errwire.asgi
import errwire.wsgi
from opentelemetry.instrumentation import asgi, wsgi
from sentry_sdk.integrations.asgi import SentryAsgiMiddleware
from sentry_sdk.integrations.wsgi import SentryWsgiMiddleware
from werkzeug.wsgi import ClosingIterator

from .failures import fail


def with_asgi(seen):
    async def app(scope, receive, send):
        if scope["type"] == "lifespan":
            for _ in ("startup", "shutdown"):
                await send({"type": f"{(await receive())['type']}.complete"})
            return
        _, route, how = scope["path"].split("/")
        with seen.transaction():
            seen.insert()
            while (message := await receive()).get("more_body"):
                pass
            if message["type"] == "http.disconnect":
                raise EOFError("the body ended early")
            fail(how if route == "order" else None)
        status = 400 if route == "refused" else 200
        await send({"type": "http.response.start", "status": status, "headers": [(b"set-cookie", b"a=1")]})
        await send({"type": "http.response.body", "body": b"first", "more_body": route == "stream"})
        fail(how)
        if route == "stream":
            await send({"type": "http.response.body", "body": b"second"})

    guarded = app if seen.options is None else errwire.asgi.Middleware(app, **seen.options)
    return SentryAsgiMiddleware(asgi.OpenTelemetryMiddleware(guarded, tracer_provider=seen.tracer), asgi_version=3)


def with_wsgi(seen):
    def chunks(first, how):
        yield first
        fail(how)
        yield b"second"

    def app(environ, start_response):
        _, route, how = environ["PATH_INFO"].split("/")
        with seen.transaction():
            seen.insert()
            fail(how if route == "order" else None)
        write = start_response("200 OK", [("Set-Cookie", "a=1")])
        if route == "write":
            write(b"written")
            fail(how)
        elif route == "restart":
            try:
                fail(how)
            except Exception:
                start_response("503 Service Unavailable", [("Retry-After", "5")], sys.exc_info())
                return [b"the service's own"]
        body = chunks(b"" if route == "empty" else b"first", how)
        return ClosingIterator(body, lambda: seen.journal.append("closed"))

    guarded = app if seen.options is None else errwire.wsgi.Middleware(app, **seen.options)
    return SentryWsgiMiddleware(wsgi.OpenTelemetryMiddleware(guarded, tracer_provider=seen.tracer))
