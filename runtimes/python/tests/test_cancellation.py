"""A handler awaits a task that was cancelled, while its caller still waits."""

import asyncio
import queue

import errwire.asgi
import errwire.fastapi
import fastapi
import grpc
import httpx
import pytest
from django.db import transaction
from django.urls import path
from testing.django_site import application
from testing.grpc_servers import on_asyncio
from testing.servers import serve_asgi


async def await_cancelled(*_):
    task = asyncio.create_task(asyncio.Event().wait())
    task.cancel()
    await task


def on_asgi(**options):
    return errwire.asgi.Middleware(await_cancelled, **options)


def on_fastapi(**options):
    app = fastapi.FastAPI()
    errwire.fastapi.install(app, **options)
    app.add_route("/", await_cancelled)
    return app


def on_django(**options):
    routes = [path("", transaction.non_atomic_requests(await_cancelled))]
    return application(routes, ["errwire.django.Middleware"], options, True)


def assert_one_fault(reports):
    report = reports.get(timeout=20)
    assert (type(report.thrown), report.status, report.severity) == (asyncio.CancelledError, 500, "error")
    assert reports.empty()


@pytest.mark.parametrize("make", [on_asgi, on_fastapi, on_django])
def test_it_is_a_fault_over_http(make):
    reports = queue.Queue()
    with serve_asgi(make(on_error=lambda report, _: reports.put(report))) as url:
        assert httpx.get(url).status_code == 500
    assert_one_fault(reports)


def test_it_is_a_fault_over_grpc():
    reports = queue.Queue()
    server = on_asyncio(await_cancelled, on_error=lambda report, _: reports.put(report))
    with server as address, grpc.insecure_channel(address) as channel:
        # grpcio never ends such a call.
        call = channel.unary_unary("/test.Service/unary_unary").future(b"")
        assert_one_fault(reports)
        call.cancel()
