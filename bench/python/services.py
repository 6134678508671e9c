"""One service in each framework: with errwire, or with a plain request ID and the framework's own error handler."""

import json
import logging
from collections.abc import Callable
from typing import Any, NoReturn

import django
import errwire.asgi
import errwire.flask
import errwire.starlette
import errwire.wsgi
import fastapi
import flask
import request_id
from bench_errors import OrderNotFoundError
from django.conf import settings
from django.core.handlers.asgi import ASGIHandler
from django.core.handlers.wsgi import WSGIHandler
from django.http import JsonResponse
from django.urls import path
from request_id import body_of
from starlette.applications import Starlette
from starlette.responses import JSONResponse
from starlette.routing import Route

ORDER = {"id": "ord-20260131-0042", "customer": "cus-7781", "items": 3}

urlpatterns: list[Any] = []


def fail() -> NoReturn:
    raise OrderNotFoundError(order_id="ord-20260131-0042", customer="cus-7781", attempt=3)


def _guard_starlette(app: Starlette, with_errwire: bool) -> Starlette:
    async def handle(request: object, error: Exception) -> JSONResponse:
        return JSONResponse(body_of(error), 404)

    if with_errwire:
        errwire.starlette.install(app)
    else:
        app.add_middleware(request_id.on_asgi)
        app.add_exception_handler(OrderNotFoundError, handle)
    return app


def with_fastapi(with_errwire: bool) -> Any:
    app = fastapi.FastAPI()

    @app.get("/healthy")
    async def healthy() -> Any:
        return ORDER

    @app.get("/failing")
    async def failing() -> None:
        fail()

    return _guard_starlette(app, with_errwire)


def with_starlette(with_errwire: bool) -> Any:
    async def healthy(request: object) -> JSONResponse:
        return JSONResponse(ORDER)

    async def failing(request: object) -> None:
        fail()

    return _guard_starlette(Starlette(routes=[Route("/healthy", healthy), Route("/failing", failing)]), with_errwire)


def _route(route: str, with_errwire: bool) -> tuple[int, bytes]:
    try:
        return 200, json.dumps(ORDER if route == "/healthy" else fail()).encode()
    except OrderNotFoundError as error:
        if with_errwire:
            raise
        return 404, json.dumps(body_of(error)).encode()


def with_asgi(with_errwire: bool) -> Any:
    async def app(scope: Any, receive: Any, send: Any) -> None:
        status, body = _route(scope["path"], with_errwire)
        headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
        await send({"type": "http.response.start", "status": status, "headers": headers})
        await send({"type": "http.response.body", "body": body})

    return errwire.asgi.Middleware(app) if with_errwire else request_id.on_asgi(app)


def with_wsgi(with_errwire: bool) -> Any:
    def app(environ: Any, start_response: Any) -> list[bytes]:
        status, body = _route(environ["PATH_INFO"], with_errwire)
        headers = [("Content-Type", "application/json"), ("Content-Length", str(len(body)))]
        start_response("200 OK" if status == 200 else "404 Not Found", headers)
        return [body]

    return errwire.wsgi.Middleware(app) if with_errwire else request_id.on_wsgi(app)


def with_flask(with_errwire: bool) -> Any:
    app = flask.Flask(__name__)
    app.add_url_rule("/healthy", "healthy", lambda: ORDER)
    app.add_url_rule("/failing", "failing", fail)
    if with_errwire:
        errwire.flask.install(app)
    else:
        app.wsgi_app = request_id.on_wsgi(app.wsgi_app)  # type: ignore[method-assign]
        app.register_error_handler(OrderNotFoundError, lambda error: (body_of(error), 404))
    return app


def _set_up_django(with_errwire: bool, healthy: Any, failing: Any) -> None:
    urlpatterns.extend([path("healthy", healthy), path("failing", failing)])
    middleware = "errwire.django.Middleware" if with_errwire else "request_id.OnDjango"
    settings.configure(ROOT_URLCONF=__name__, MIDDLEWARE=[middleware], LOGGING_CONFIG=None)
    # Django logs a warning for each 404.
    logging.disable(logging.WARNING)
    django.setup()


def with_django(with_errwire: bool) -> Any:
    _set_up_django(with_errwire, lambda request: JsonResponse(ORDER), lambda request: fail())
    return WSGIHandler()


def with_django_on_asgi(with_errwire: bool) -> Any:
    async def healthy(request: object) -> Any:
        return JsonResponse(ORDER)

    async def failing(request: object) -> None:
        fail()

    _set_up_django(with_errwire, healthy, failing)
    return ASGIHandler()


Services = dict[str, Callable[[bool], Any]]

ON_ASGI: Services = {
    "FastAPI": with_fastapi,
    "Starlette": with_starlette,
    "ASGI": with_asgi,
    "Django on ASGI": with_django_on_asgi,
}
ON_WSGI: Services = {"Flask": with_flask, "WSGI": with_wsgi, "Django": with_django}
