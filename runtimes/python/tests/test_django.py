import asyncio
import socket
import threading

import django
import errwire
import httpx
import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db import connection, transaction
from django.http import UnreadablePostError
from django.urls import path
from testing.django_site import application
from testing.servers import raising, serve_asgi, serve_wsgi, with_django, with_django_asgi


def to_gone(error, request):
    return errwire.GoneError(context={"method": request.method})


def test_a_hook_may_be_named_by_its_path():
    with with_django(raising(KeyError()), map=f"{__name__}.to_gone") as url:
        assert httpx.get(url).json()["code"] == "GONE"


@pytest.mark.parametrize("options", [{"MAP": to_gone}, {"map": "nowhere.to_gone"}, {"format": "xml"}, ["expose"]])
def test_a_wrong_setting_is_refused_at_the_start(options):
    with pytest.raises(ImproperlyConfigured, match="ERRWIRE"):
        application([], ["errwire.django.Middleware"], options, False)


def test_a_host_that_is_not_allowed_is_a_bad_request():
    app = application([], ["errwire.django.Middleware", "django.middleware.common.CommonMiddleware"], {}, False)
    with serve_wsgi(app) as url:
        response = httpx.get(url, headers={"Host": "other.example"})
    assert (response.status_code, response.json()["category"]) == (400, "BadRequest")
    assert "ALLOWED_HOSTS" not in response.text


def test_a_hook_may_use_the_database_under_asgi():
    rows = []

    def on_error(report, request):
        rows.extend(connection.cursor().execute("select 1").fetchall())

    with with_django_asgi(raising(KeyError()), on_error=on_error) as url:
        httpx.get(url)
    assert rows == [(1,)]


@pytest.mark.parametrize(("expose", "message"), [(False, "CONFLICT"), (True, "Seat 4 is taken.")])
def test_expose_shows_what_rest_framework_would(expose, message):
    from rest_framework.exceptions import APIException

    error = type("Taken", (APIException,), {"status_code": 409})("Seat 4 is taken.")
    with with_django(raising(error), expose=expose) as url:
        text = httpx.get(url).text
    assert message in text and ("Seat" in text) == expose


def test_a_body_that_cannot_be_read_is_no_fault():
    reports = []
    with with_django(raising(UnreadablePostError()), on_error=lambda report, _: reports.append(report)) as url:
        httpx.get(url)
    assert [(it.status, it.severity) for it in reports] == [(499, "info")]


def test_a_caller_who_hangs_up_is_no_fault():
    reports, started, ended = [], threading.Event(), threading.Event()

    @transaction.non_atomic_requests
    async def wait(request):
        started.set()
        # Django cancels a view since version 5.
        await asyncio.sleep(30 if django.VERSION >= (5,) else 0)
        raise UnreadablePostError

    def on_error(report, _):
        reports.append(report)
        ended.set()

    app = application([path("", wait)], ["errwire.django.Middleware"], {"on_error": on_error}, True)
    with serve_asgi(app) as url:
        with socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2]))) as caller:
            caller.sendall(b"GET / HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n")
            assert started.wait(20)
        assert ended.wait(20)
    assert [(it.error.category, it.status, it.severity) for it in reports] == [("Cancelled", 499, "info")]
