import asyncio
import itertools
import json
from unittest.mock import ANY

import aiohttp
import errwire
import httpx
import pytest
import requests
import urllib3
from errwire.http import afrom_response, from_response, install
from testing.orders_errors import OrderNotFoundError, catalog
from testing.servers import answering, with_fastapi

RPC = "type.googleapis.com/google.rpc."


def with_httpx(url):
    with httpx.stream("GET", url) as response:
        return from_response(response, catalogs=[catalog])


def with_requests(url):
    return from_response(requests.get(url, stream=True), catalogs=[catalog])


def with_async_httpx(url):
    async def get():
        async with httpx.AsyncClient() as client, client.stream("GET", url) as response:
            return await afrom_response(response, catalogs=[catalog])

    return asyncio.run(get())


def with_aiohttp(url, is_read=False):
    async def get():
        async with aiohttp.ClientSession() as session, session.get(url) as response:
            if is_read:
                await response.read()
            return await afrom_response(response, catalogs=[catalog])

    return asyncio.run(get())


every_client = pytest.mark.parametrize("get", [with_httpx, with_requests, with_async_httpx, with_aiohttp])


def read(status, body=b"", headers=None, get=with_requests):
    with answering(status, json.dumps(body).encode() if isinstance(body, dict | list) else body, headers) as url:
        return get(url)


@every_client
def test_a_proxys_page_gives_an_error_by_its_status(get):
    got = read(502, b"<html>" + b"x" * 9000, {"Content-Type": "text/html", "X-Request-Id": "req-1"}, get)
    assert (type(got), got.correlation_id, got.remote) == (errwire.FailedInvocationError, "req-1", True)
    assert got.context == {"body": "<html>" + "x" * 506, "content_type": "text/html", "call": ANY}


def test_a_body_that_aiohttp_has_read_still_counts():
    body = errwire.encode(OrderNotFoundError(order_id="42")).encode()
    assert read(404, body, get=lambda url: with_aiohttp(url, is_read=True)).order_id == "42"


def test_another_clients_response_is_pointed_to_from_http():
    with pytest.raises(TypeError, match="use from_http"):
        from_response(urllib3.HTTPResponse(status=404))
    with pytest.raises(TypeError, match="use from_http"):
        asyncio.run(afrom_response(urllib3.HTTPResponse(status=404)))


@every_client
def test_an_endless_body_is_left_at_the_limit(get):
    got = read(503, lambda: itertools.repeat(b" " * 65536), get=get)
    assert type(got) is errwire.UnavailableError and "1 MiB" in got.context["unreadable"]


@every_client
def test_a_body_that_breaks_off_is_named(get):
    assert "broke off" in read(500, b"{", {"Content-Length": "10"}, get).context["unreadable"]


@pytest.mark.parametrize(
    ("value", "delay"),
    [
        ("2", 2000),
        ("1.1", 1100),
        ("Sun, 06 Nov 1994 08:49:37 GMT", 0),
        ("Sun Nov  6 08:49:37 1994", 0),
        ("Sun, 31 Nov 2999 08:49:37 GMT", None),
        ("-1", None),
    ],
)
def test_retry_after_is_seconds_or_a_date(value, delay):
    assert read(429, headers={"Retry-After": value}).retry_after_ms == delay


def test_a_date_counts_from_the_responses_own():
    headers = {"Retry-After": "Sun, 06 Nov 1994 08:49:37 GMT", "Date": "Sun, 06 Nov 1994 08:49:07 GMT"}
    assert from_response(httpx.Response(503, headers=headers)).retry_after_ms == 30_000


def test_a_foreign_problem_is_read_whatever_the_case_of_its_content_type():
    problem = {
        "type": "https://bank.example/no-funds",
        "title": "No funds",
        "detail": "It costs 9.",
        "traceId": "t-1",
        "balance": 3,
        "exception": "at Bank.Pay()",
        "errors": {"$.items[0].sku": ["is required"], "#/lines/2": "is unknown"},
    }
    got = read(403, problem, {"Content-Type": "Application/Problem+JSON; charset=UTF-8"})
    assert (type(got), got.code, got.message) == (errwire.ForbiddenError, problem["type"], "It costs 9.")
    assert (got.correlation_id, got.context) == ("t-1", {"exception": "at Bank.Pay()", "call": ANY})
    assert got.details == {"title": "No funds", "balance": 3}
    assert [violation.field for violation in got.violations] == ["items[0].sku", "lines[2]"]


@pytest.mark.parametrize(
    "wrap",
    [
        lambda status: {"code": 5, **status},
        lambda status: {"error": {"code": 404, "status": "NOT_FOUND", **status}},
        lambda status: [{"error": {"code": 404, "status": "NOT_FOUND", **status}}],
    ],
)
def test_a_google_status_restores_as_the_catalogs_class(wrap):
    info = {"reason": "ORDER_NOT_FOUND", "domain": "orders", "metadata": {"orderId": "42", "attempt": "3"}}
    details = [{"@type": f"{RPC}ErrorInfo", **info}, {"@type": f"{RPC}RetryInfo", "retryDelay": "1.5s"}]
    got = read(404, wrap({"message": "Not here.", "details": details}), {"Retry-After": "9"})
    assert (type(got), got.attempt, got.retry_after_ms, got.message) == (OrderNotFoundError, 3, 1500, "Not here.")


def test_a_pip_services_description_is_read():
    got = read(500, {"category": "NoFileAccess", "code": "READ", "trace_id": "t-1", "cause": "None"})
    assert (type(got), got.code, got.correlation_id, got.causes) == (errwire.FileError, "READ", "t-1", ())


def test_a_description_past_a_limit_gives_an_error_by_its_status():
    got = read(409, {"category": "Conflict", "retryable": False, "causes": [{}] * 1000})
    assert type(got) is errwire.ConflictError and "1000 errors" in got.context["unreadable"]


@pytest.fixture(scope="module")
def url():
    def handle():
        if errwire.correlation_id() == "fails":
            raise OrderNotFoundError(order_id="42")
        return errwire.correlation_id()

    with with_fastapi(handle) as url:
        yield url


@pytest.mark.parametrize("make", [httpx.Client, requests.Session])
def test_an_installed_client_sends_the_id_and_raises_the_restored_error(url, make):
    with install(make(), catalogs=[catalog]) as client:
        with errwire.correlate("req-1"):
            assert client.get(url).text == "req-1"
        with errwire.correlate("fails"), pytest.raises(OrderNotFoundError):
            client.get(url)


def test_an_installed_async_client_does_the_same(url):
    async def call(correlation_id):
        async with install(httpx.AsyncClient(), catalogs=[catalog]) as client:
            with errwire.correlate(correlation_id):
                return (await client.get(url)).text

    assert asyncio.run(call("req-1")) == "req-1"
    with pytest.raises(OrderNotFoundError):
        asyncio.run(call("fails"))
