"""Real servers on loopback, each with the same routes."""

import socket
import threading
import time
from contextlib import contextmanager

import errwire.asgi
import errwire.fastapi
import errwire.flask
import errwire.wsgi
import fastapi
import flask
import uvicorn
import werkzeug.serving
from django.db import transaction
from django.http import HttpResponse, StreamingHttpResponse
from django.urls import path
from starlette.middleware.cors import CORSMiddleware
from starlette.responses import PlainTextResponse, StreamingResponse

from .django_site import application


@contextmanager
def serve_asgi(app, lifespan="off"):
    with socket.create_server(("127.0.0.1", 0), backlog=2048) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        server = uvicorn.Server(uvicorn.Config(app, log_config=None, log_level="critical", lifespan=lifespan))
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            while thread.is_alive() and not server.started:
                time.sleep(0.005)
            assert server.started
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()


class _QuietHandler(werkzeug.serving.WSGIRequestHandler):
    def log(self, *_):
        pass


@contextmanager
def serve_wsgi(app):
    server = werkzeug.serving.make_server("127.0.0.1", 0, app, threaded=True, request_handler=_QuietHandler)
    server.log = lambda *_: None
    thread = threading.Thread(target=server.serve_forever, args=(0.01,))
    thread.start()
    try:
        yield f"http://127.0.0.1:{server.port}"
    finally:
        server.shutdown()
        thread.join()


def _late(handle):
    yield b"the start"
    handle()


def with_fastapi(handle, **options):
    app = fastapi.FastAPI()
    errwire.fastapi.install(app, **options)
    app.add_middleware(CORSMiddleware, allow_origins=["*"])

    @app.middleware("http")
    async def read_body(request, call_next):
        await request.body()
        return await call_next(request)

    app.api_route("/", methods=["GET", "HEAD", "POST"])(lambda: PlainTextResponse(handle()))
    app.get("/late")(lambda: StreamingResponse(_late(handle)))
    return serve_asgi(app)


def with_flask(handle, **options):
    app = flask.Flask(__name__)
    errwire.flask.install(app, **options)

    @app.before_request
    def read_body():
        flask.request.get_data()

    @app.after_request
    def allow_origins(response):
        response.headers["Access-Control-Allow-Origin"] = "*"
        return response

    app.add_url_rule("/", "root", lambda: handle(), methods=["GET", "POST"])
    app.add_url_rule("/late", "late", lambda: _late(handle))
    return serve_wsgi(app)


def with_asgi(handle, **options):
    async def app(scope, receive, send):
        await receive()
        chunks = _late(handle) if scope["path"] == "/late" else [handle().encode()]
        await send({"type": "http.response.start", "status": 200})
        for chunk in chunks:
            await send({"type": "http.response.body", "body": chunk, "more_body": True})
        await send({"type": "http.response.body"})

    return serve_asgi(errwire.asgi.Middleware(app, **options))


def with_wsgi(handle, **options):
    def app(environ, start_response):
        start_response("200 OK", [("ETag", '"1"'), ("Access-Control-Allow-Origin", "*"), ("Vary", "Origin")])
        yield from _late(handle) if environ["PATH_INFO"] == "/late" else [handle().encode()]

    return serve_wsgi(errwire.wsgi.Middleware(app, **options))


def _django(handle, options, is_async):
    async def late():
        for chunk in _late(handle):
            yield chunk

    def root(request):
        return HttpResponse(handle())

    async def async_root(request):
        return root(request)

    routes = [
        path("", transaction.non_atomic_requests(async_root if is_async else root)),
        path("late", lambda request: StreamingHttpResponse(late() if is_async else _late(handle))),
    ]
    return application(routes, ["errwire.django.Middleware"], options, is_async)


def with_django(handle, **options):
    return serve_wsgi(_django(handle, options, False))


def with_django_asgi(handle, **options):
    return serve_asgi(_django(handle, options, True))


def raising(error):
    def handle(*_):
        raise error

    return handle


def answering(status, body=b"", headers=None):
    """A server that knows nothing of errwire."""

    def app(environ, start_response):
        start_response(f"{status} Status", list((headers or {}).items()))
        return [body] if isinstance(body, bytes) else body()

    return serve_wsgi(app)
