"""The manual's recipe for an aiohttp server, beside the same service without it."""

import asyncio
import socket
import threading
from contextlib import contextmanager

import errwire
import httpx
import pytest
from aiohttp import web
from errwire.boundary import Boundary
from testing.recipes import recipe

from .differences import assert_same_headers
from .failures import STATUSES, fail


def make_app(journal, reports):
    @web.middleware
    async def transaction(request, handler):
        try:
            return await handler(request)
        except Exception as failure:
            journal.append(f"rollback for {type(failure).__name__}")
            raise

    async def order(request):
        await request.read()
        fail(request.match_info["how"])
        return web.Response(text="ordered")

    async def stated(request):
        cls = {"302": web.HTTPFound, "401": web.HTTPUnauthorized}[request.match_info["status"]]
        error = cls("/login") if cls is web.HTTPFound else cls(text="PRIVATE", headers={"WWW-Authenticate": "Basic"})
        error.del_cookie("session")
        raise error

    async def stream(request):
        response = web.StreamResponse()
        await response.prepare(request)
        await response.write(b"first")
        fail("declared")

    async def current_id(request):
        return web.Response(text=errwire.correlation_id())

    async def parse(request):
        return web.json_response(await request.json())

    middlewares = [transaction]
    if reports is not None:
        names = recipe("An aiohttp server")
        names["boundary"] = Boundary(on_error=lambda report, _: reports.append(report))
        middlewares.insert(0, names["answer_errors"])
    app = web.Application(middlewares=middlewares, client_max_size=1000)
    app.add_routes([web.route("*", "/order/{how}", order), web.get("/stated/{status}", stated)])
    app.add_routes([web.get("/stream", stream), web.get("/id", current_id), web.post("/json", parse)])
    return app


@contextmanager
def serve(app):
    loop, runner = asyncio.new_event_loop(), web.AppRunner(app)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        loop.run_until_complete(runner.setup())
        loop.run_until_complete(web.SockSite(runner, listener).start())
        thread = threading.Thread(target=loop.run_forever)
        thread.start()
        try:
            with httpx.Client(base_url=f"http://127.0.0.1:{listener.getsockname()[1]}", timeout=30) as client:
                yield client
        finally:
            asyncio.run_coroutine_threadsafe(runner.cleanup(), loop).result()
            loop.call_soon_threadsafe(loop.stop)
            thread.join()
            loop.close()


@pytest.fixture(scope="module")
def services():
    journals, reports = ([], []), []
    with serve(make_app(journals[0], None)) as stock, serve(make_app(journals[1], reports)) as ours:
        yield stock, ours, journals, reports


@pytest.fixture
def twins(services):
    for kept in (*services[2], services[3]):
        kept.clear()
    return services


def lines(response):
    # aiohttp closes the connection after a crash.
    return [line for line in response.headers.multi_items() if line[0] not in ("date", "connection")]


@pytest.mark.parametrize(
    ("method", "path", "status"),
    [
        *(("GET", f"/order/{how}", status) for how, status in STATUSES.items()),
        ("HEAD", "/order/declared", 404),
        ("GET", "/nowhere", 404),
        ("DELETE", "/stream", 405),
        ("POST", "/order/well", 413),
        ("GET", "/stated/401", 401),
    ],
)
def test_a_failure_is_answered_and_reported_once(twins, method, path, status):
    stock, ours, journals, reports = twins
    before, now = (it.request(method, path, content=b"x" * 2000 * (method == "POST")) for it in (stock, ours))
    assert now.status_code == status and before.status_code in (status, 500) and "PRIVATE" not in now.text
    assert_same_headers("http", lines(before), lines(now), True)
    assert [(it.status, it.correlation_id) for it in reports] == [(status, now.headers["x-request-id"])]
    assert journals[0] == journals[1] != []


@pytest.mark.parametrize("path", ["/order/well", "/stated/302"])
def test_a_success_and_a_redirect_are_as_before(twins, path):
    stock, ours, _, reports = twins
    before, now = stock.get(path), ours.get(path)
    assert (now.status_code, lines(now), now.text, reports) == (before.status_code, lines(before), before.text, [])


def test_a_stream_that_fails_breaks_off(twins):
    for client in twins[:2]:
        with pytest.raises(httpx.TransportError):
            client.get("/stream")


def test_a_handler_has_the_requests_id_and_a_malformed_one_is_not_sent_back(twins):
    ours = twins[1]
    assert ours.get("/id", headers={"X-Request-Id": "req-1"}).text == "req-1"
    assert len(ours.get("/order/crash", headers={"X-Request-Id": b"\xff" * 200}).headers["x-request-id"]) == 36


def test_a_body_of_malformed_json_is_a_bad_request(twins):
    assert [client.post("/json", content="{").status_code for client in twins[:2]] == [500, 400]
