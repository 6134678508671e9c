"""Real clients fail on loopback, and are held to the table of docs/reference/boundaries.md."""

import asyncio
import socket
import socketserver
import ssl
import struct
import threading
from contextlib import contextmanager, suppress

import aiohttp
import errwire
import grpc
import httpx
import pytest
import requests
import trustme
import urllib3
from errwire.grpc import client_interceptors
from errwire.http import install
from testing.grpc_servers import call, call_async, threaded
from testing.servers import answering, raising, with_wsgi

PATIENT, IMPATIENT = 30, 0.2
PART = b"HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\nfour"


@contextmanager
def peer(respond, scheme="http"):
    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            with suppress(OSError):
                if scheme == "http":
                    self.request.recv(65536)
                respond(self.request)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield f"{scheme}://127.0.0.1:{server.server_address[1]}"
        finally:
            server.shutdown()


@contextmanager
def refusing():
    with socket.socket() as bound:
        bound.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{bound.getsockname()[1]}"


@contextmanager
def misspelt():
    with refusing() as url:
        yield url.replace("http", "htp")


def reset(connection):
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    connection.close()


def stall(connection, after=b""):
    connection.sendall(after)
    connection.recv(1)


def untrusted(connection):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    trustme.CA().issue_cert("127.0.0.1").configure_cert(context)
    context.wrap_socket(connection, server_side=True).close()


EVENTS = {
    "refused": (refusing, "Unavailable"),
    "reset": (lambda: peer(reset), "Unavailable"),
    "closed unanswered": (lambda: peer(lambda _: None), "Unavailable"),
    "closed in mid-body": (lambda: peer(lambda it: it.sendall(PART)), "Unavailable"),
    "time-out": (lambda: peer(stall), "Timeout"),
    "time-out in mid-body": (lambda: peer(lambda it: stall(it, PART)), "Timeout"),
    "unknown scheme": (misspelt, "Unknown"),
    "redirect loop": (lambda: answering(302, headers={"Location": "/orders/42"}), "Unknown"),
    "bad certificate": (lambda: peer(untrusted, "https"), "Unknown"),
}


def with_httpx(url, timeout):
    with install(httpx.Client(timeout=timeout, follow_redirects=True, max_redirects=3)) as client:
        client.get(url)


def with_requests(url, timeout):
    with install(requests.Session()) as session:
        session.max_redirects = 3
        session.get(url, timeout=timeout)


def with_urllib3(url, timeout):
    with urllib3.PoolManager(retries=urllib3.Retry(connect=0, read=0, other=0, redirect=3)) as pool:
        pool.request("GET", url, timeout=timeout)


async def get_with_httpx(url, timeout):
    async with install(httpx.AsyncClient(timeout=timeout, follow_redirects=True, max_redirects=3)) as client:
        await client.get(url)


async def get_with_aiohttp(url, timeout):
    async with aiohttp.ClientSession(timeout=aiohttp.ClientTimeout(timeout)) as session, session.get(url) as response:
        await response.read()


def with_async_httpx(url, timeout):
    asyncio.run(get_with_httpx(url, timeout))


def with_aiohttp(url, timeout):
    asyncio.run(get_with_aiohttp(url, timeout))


def failure_of(get, *arguments):
    with pytest.raises(Exception) as info:
        get(*arguments)
    return errwire.to_application_error(info.value)


@pytest.mark.parametrize("event", EVENTS)
@pytest.mark.parametrize("get", [with_httpx, with_async_httpx, with_requests, with_urllib3, with_aiohttp])
def test_a_call_without_an_answer_is_judged_by_what_happened(get, event):
    serve, category = EVENTS[event]
    with serve() as url:
        error = failure_of(get, f"{url}/orders/42?token=SECRET", IMPATIENT if category == "Timeout" else PATIENT)
    assert (error.category, error.retryable, error.remote) == (category, category != "Unknown", False)
    assert "SECRET" not in error.context.get("call", "")
    if get not in (with_urllib3, with_aiohttp):
        assert error.context["call"] == f"GET {url.partition('//')[2]}/orders/42"


@pytest.mark.parametrize("get", [get_with_httpx, get_with_aiohttp])
def test_the_calling_code_aborts_or_sets_a_deadline(get):
    async def abort(url, asked):
        task = asyncio.create_task(get(url, PATIENT))
        await asyncio.to_thread(asked.wait, PATIENT)
        task.cancel()
        with pytest.raises(asyncio.CancelledError) as cancelled:
            await task
        with pytest.raises(TimeoutError) as late:
            await asyncio.wait_for(get(url, PATIENT), IMPATIENT)
        return [errwire.to_application_error(it.value) for it in (cancelled, late)]

    asked = threading.Event()
    with peer(lambda it: asked.set() or stall(it)) as url:
        errors = asyncio.run(abort(url, asked))
    assert [(it.category, it.retryable) for it in errors] == [("Cancelled", False), ("Timeout", True)]


@pytest.mark.parametrize(
    ("get", "named"),
    [
        (lambda url, _: httpx.get(url), "GET {}/orders"),
        (lambda url, _: requests.get(url), "GET {}/orders"),
        (with_urllib3, "{}/orders"),
        (with_aiohttp, "{}"),
    ],
)
def test_a_stock_clients_error_names_as_much_of_the_call_as_it_knows(get, named):
    with refusing() as url:
        error = failure_of(get, f"{url}/orders?token=SECRET", PATIENT)
    assert error.context["call"] == named.format(url.partition("//")[2])


@pytest.mark.parametrize("get", [with_httpx, with_async_httpx, with_requests])
def test_a_restored_error_says_what_was_called_and_from_where(get):
    with with_wsgi(raising(errwire.GoneError())) as url:
        error = failure_of(get, f"{url.replace('//', '//ada:SECRET@')}/orders/42?token=SECRET", PATIENT)
    assert error.context == {"call": f"GET {url.partition('//')[2]}/orders/42"}
    assert f"in {get.__name__}" in error.stack_trace and "SECRET" not in errwire.encode(error, stack=False)
    assert "127.0.0.1" not in errwire.encode(error, audience="public")


def test_a_relayed_error_names_each_call_and_keeps_its_origins_stack():
    with (
        with_wsgi(raising(errwire.GoneError()), audience="internal") as far,
        with_wsgi(lambda: with_httpx(f"{far}/far", PATIENT), audience="internal") as near,
    ):
        error = failure_of(with_requests, f"{near}/near", PATIENT)
    assert error.context["call"] == f"GET {near}/near -> GET {far}/far".replace("http://", "")
    assert "in handle" in error.stack_trace and "with_requests" not in error.stack_trace


@pytest.mark.parametrize("client", [call, call_async])
def test_a_grpc_call_is_named_and_a_refused_one_is_the_services_own_error(client):
    with threaded(raising(errwire.UnavailableError())) as address:
        answered = failure_of(client, address)
    with refusing() as url:
        refused = failure_of(client, url.partition("//")[2])
    assert [(it.category, it.remote) for it in (answered, refused)] == [("Unavailable", True), ("Unavailable", False)]
    assert answered.context["call"] == refused.context["call"] == "POST /test.Service/unary_unary"


def test_a_grpc_calls_own_deadline_is_the_services_own_error():
    with peer(stall) as url, grpc.insecure_channel(url.partition("//")[2]) as plain:
        method = grpc.intercept_channel(plain, *client_interceptors()).unary_unary("/test.Service/unary_unary")
        error = failure_of(lambda: method(b"", timeout=IMPATIENT, wait_for_ready=True))
    assert (error.category, error.retryable, error.remote) == ("Timeout", True, False)
