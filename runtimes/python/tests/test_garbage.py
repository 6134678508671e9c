"""A request is freed when it ends, and does not wait for the garbage collector."""

import asyncio
import gc
import logging
import weakref
from wsgiref.util import setup_testing_defaults

import errwire.starlette
import errwire.wsgi
import pytest
from django.http import HttpResponse
from django.urls import path
from starlette.applications import Starlette
from starlette.responses import Response
from starlette.routing import Route
from testing.django_site import application


class Upload:
    """Stands for all that a request holds."""


def ask_wsgi(app, upload):
    environ = {"upload": upload}
    setup_testing_defaults(environ)
    statuses = []
    body = app(environ, lambda status, _: statuses.append(int(status[:3])))
    getattr(body, "close", lambda: None)()
    return statuses[0]


def ask_asgi(app, upload):
    sent = []

    async def send(message):
        sent.append(message)

    asyncio.run(app({"type": "http", "method": "GET", "path": "/", "headers": [], "upload": upload}, None, send))
    return sent[0]["status"]


def on_wsgi(handle, upload):
    def app(environ, start_response):
        handle()
        start_response("200 OK", [])
        return []

    return ask_wsgi(errwire.wsgi.Middleware(app), upload)


def on_starlette(handle, upload):
    async def route(request):
        return Response(handle())

    app = Starlette(routes=[Route("/", route)])
    errwire.starlette.install(app)
    return ask_asgi(app, upload)


def on_django(handle, upload):
    routes = [path("", lambda request: HttpResponse(handle()))]
    return ask_wsgi(application(routes, ["errwire.django.Middleware"], {}, False), upload)


def refuse():
    raise errwire.GoneError


@pytest.mark.parametrize("ask", [on_wsgi, on_starlette, on_django])
@pytest.mark.parametrize(("handle", "status"), [(bytes, 200), (refuse, 410)])
def test_no_circle_holds_a_request_that_is_no_fault(ask, handle, status, caplog):
    # Django's record of a refusal holds the request, and pytest keeps each record.
    caplog.set_level(logging.ERROR, "django.request")
    upload = Upload()
    held = weakref.ref(upload)
    gc.disable()
    try:
        assert ask(handle, upload) == status
        del upload
        assert held() is None
    finally:
        gc.enable()
