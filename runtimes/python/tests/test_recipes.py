import httpx
import pytest
from testing.recipes import recipe
from testing.servers import with_asgi, with_fastapi, with_flask, with_wsgi
from twins.failures import fail
from twins.observers import sentry, tracked


@pytest.mark.parametrize("serve", [with_asgi, with_wsgi, with_fastapi, with_flask])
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
