import asyncio
import json

import errwire
import httpx
import pytest
import structlog
from testing.orders_errors import OrderNotFoundError
from testing.recipes import recipe
from testing.servers import raising, with_asgi, with_django, with_fastapi, with_flask, with_wsgi
from twins.failures import fail
from twins.observers import sentry, tracked


@pytest.mark.parametrize("serve", [with_asgi, with_wsgi, with_fastapi, with_flask, with_django])
@pytest.mark.parametrize(("how", "expected"), [("crash", [("ZeroDivisionError", "fail")]), ("declared", [])])
def test_sentry_gets_a_fault_once_as_it_was_raised(serve, how, expected):
    track = recipe("Sentry")["track"]
    with sentry() as events, serve(lambda: fail(how), on_error=track) as url:
        httpx.get(url)
    assert [*map(tracked, events)] == expected


def test_sentry_gets_the_id_that_the_caller_was_told():
    with sentry() as events:
        answer = recipe("Sentry")["boundary"].answer(ZeroDivisionError())
    assert [event["tags"]["correlation_id"] for event in events] == [answer.description["correlation_id"]]


@pytest.fixture
def structlog_recipe():
    yield recipe("structlog")
    structlog.reset_defaults()


def refusal():
    return errwire.from_description({"code": "REFUSED", "details": {"holder": "Ada" * 2}, "sensitive": ["holder"]})


@pytest.mark.parametrize("exc_info", [lambda _: True, lambda it: it, lambda it: (type(it), it, it.__traceback__)])
def test_structlog_writes_the_id_and_the_whole_error_masked(structlog_recipe, capsys, exc_info):
    with errwire.correlate("req-1"):
        try:
            raise RuntimeError("charge the card") from refusal()
        except RuntimeError as error:
            structlog.get_logger().error("failed", exc_info=exc_info(error), order=42)
    structlog.get_logger().info("idle")
    failed, idle = map(json.loads, capsys.readouterr().out.splitlines())
    assert (failed["correlation_id"], failed["order"], failed["error"]["code"]) == ("req-1", 42, "REFUSED")
    assert failed["error"]["details"] == {"holder": "[redacted]"} and "AdaAda" not in str(failed)
    assert idle == {"event": "idle", "level": "info"}


def test_structlog_gets_a_boundarys_report(structlog_recipe, capsys):
    with with_wsgi(lambda: fail("crash"), on_error=structlog_recipe["on_error"]) as url:
        sent = httpx.get(url).headers["x-request-id"]
    [line] = map(json.loads, capsys.readouterr().out.splitlines())
    assert (line["level"], line["correlation_id"], line["error"]["type"]) == ("error", sent, "ZeroDivisionError")


def test_an_aiohttp_session_sends_the_id_and_raises_the_restored_error():
    async def get(url):
        async with recipe("An aiohttp client")["open_session"]() as session, session.get(url) as response:
            return await response.text()

    with errwire.correlate("req-1"):
        with with_wsgi(errwire.correlation_id) as url:
            assert asyncio.run(get(url)) == "req-1"
        with with_wsgi(raising(OrderNotFoundError(order_id="42"))) as url, pytest.raises(OrderNotFoundError) as raised:
            asyncio.run(get(f"{url}/orders?token=SECRET"))
    assert (raised.value.order_id, raised.value.correlation_id) == ("42", "req-1")
    assert raised.value.context["call"] == f"GET {url.partition('//')[2]}/orders"
