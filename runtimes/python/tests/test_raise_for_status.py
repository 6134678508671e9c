"""A stock client's exception that holds a failed response escapes a handler."""

import asyncio
import urllib.request

import aiohttp
import errwire
import httpx
import pytest
import requests
import urllib3
from errwire.boundary import Boundary
from testing.orders_errors import OrderNotFoundError
from testing.servers import answering, raising, with_django, with_fastapi, with_flask, with_wsgi


def with_httpx(url):
    httpx.get(url).raise_for_status()


def with_requests(url):
    requests.get(url).raise_for_status()


def with_aiohttp(url):
    async def get():
        async with aiohttp.ClientSession(raise_for_status=True) as session:
            await session.get(url)

    asyncio.run(get())


RETRIES = urllib3.Retry(1, status_forcelist=[401, 503])


def with_retries_of_urllib3(url):
    urllib3.request("GET", url, retries=RETRIES)


def with_retries_of_requests(url):
    with requests.Session() as session:
        session.mount("http://", requests.adapters.HTTPAdapter(max_retries=RETRIES))
        session.get(url)


CLIENTS = [with_httpx, with_requests, with_aiohttp, urllib.request.urlopen]
every_client = pytest.mark.parametrize("get", [*CLIENTS, with_retries_of_urllib3, with_retries_of_requests])


def failure_of(get, url):
    with pytest.raises(Exception) as raised:
        get(url)
    return raised.value


def answer_to(thrown, **options):
    reports = []
    answer = Boundary(on_error=lambda report, _: reports.append(report), **options).answer(thrown)
    [report] = reports
    return answer, report


@every_client
@pytest.mark.parametrize(("status", "retryable"), [(503, True), (401, False)])
def test_it_is_the_dependencys_error(get, status, retryable):
    with answering(status, b"PRIVATE page", {"WWW-Authenticate": "Basic", "Set-Cookie": "PRIVATE=1"}) as url:
        thrown = failure_of(get, f"{url}/stock?token=SECRET")
    for given in (thrown, errwire.wrap(thrown, "check the stock")):
        answer, report = answer_to(given)
        assert (answer.status, answer.description["code"]) == (502, "DOWNSTREAM_ERROR")
        assert answer.description["retryable"] == retryable
        assert b"PRIVATE" not in answer.body and not {"www-authenticate", "set-cookie"} & dict(answer.headers).keys()
        assert (report.error.status, report.error.remote, report.thrown) == (status, True, given)
        assert report.error.context["call"].endswith(f"{url.partition('//')[2]}/stock")
        assert "in failure_of" in report.error.stack_trace and "SECRET" not in errwire.encode(report.error, stack=False)


@pytest.mark.parametrize("get", [with_httpx, with_requests])
def test_its_body_is_read_and_may_be_forwarded(get):
    with with_wsgi(raising(OrderNotFoundError(order_id="42"))) as url:
        answer, _ = answer_to(failure_of(get, url), forward=["orders"])
    assert (answer.status, answer.description["details"]) == (404, {"orderId": "42"})


@pytest.mark.parametrize("serve", [with_fastapi, with_flask, with_django])
def test_each_adapter_answers_so(serve):
    with answering(503, headers={"Retry-After": "5"}) as dependency, serve(lambda: with_requests(dependency)) as url:
        response = requests.get(url)
    assert (response.status_code, response.json()["retryable"], response.headers["retry-after"]) == (502, True, "5")


def test_an_exception_that_merely_has_a_response_is_not_one():
    lookalike = type("HTTPError", (Exception,), {"response": httpx.Response(503)})()
    assert answer_to(lookalike)[0].status == answer_to(requests.HTTPError("no response"))[0].status == 500
