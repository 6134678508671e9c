import json
import uuid

import errwire
import httpx
import pytest
from django.core.exceptions import ImproperlyConfigured
from errwire.http import Challenge, from_response, to_response
from testing.orders_errors import OrderNotFoundError, catalog, translations
from testing.servers import raising, with_asgi, with_django, with_django_asgi, with_fastapi, with_flask, with_wsgi

TRACE = "4bf92f3577b34da6a3ce929d0e0e4736"


@pytest.fixture(params=[with_fastapi, with_flask, with_asgi, with_wsgi, with_django, with_django_asgi])
def serve(request):
    return request.param


@pytest.fixture(scope="module")
def client():
    with httpx.Client() as client:
        yield client


@pytest.fixture
def ask(serve, client):
    def ask(error, headers=None, method="GET", **options):
        with serve(raising(error), **options) as url:
            return client.request(method, url, headers=headers)

    return ask


def log_of(caplog):
    return [json.loads(record.getMessage()) for record in caplog.records if record.name == "errwire"]


def test_a_declared_error_is_restored_by_the_caller(ask, caplog):
    error = OrderNotFoundError(order_id="42", shard=7, retry_after_ms=1001)
    response = ask(error, {"X-Request-Id": "req-1"})
    got = from_response(response, catalogs=[catalog])
    assert (type(got), got.order_id, got.correlation_id, *got.context) == (OrderNotFoundError, "42", "req-1", "call")
    names = ("x-request-id", "x-error-code", "retry-after", "cache-control")
    assert [response.headers[name] for name in names] == ["req-1", "orders/ORDER_NOT_FOUND", "2", "no-store"]
    assert "etag" not in response.headers and "Accept" in response.headers["vary"]
    assert error.correlation_id is None and log_of(caplog) == []


def test_a_private_text_is_in_the_log_and_not_in_the_response(ask, caplog):
    response = ask(ValueError("db row PRIVATE\n\x9b"))
    assert response.status_code == 500
    assert "PRIVATE" not in f"{response.headers}{response.text}" and "Traceback" not in response.text
    [line] = log_of(caplog)
    assert line["correlation_id"] == response.headers["x-request-id"] == response.json()["correlation_id"]
    assert (line["level"], line["method"], line["path"], line["status"]) == ("error", "GET", "/", 500)
    assert "PRIVATE" in line["message"] and "in handle" in line["error"]["stack_trace"]
    assert all(record.getMessage().isprintable() for record in caplog.records if record.name == "errwire")


def test_a_dependencys_401_is_a_502(serve, client):
    with (
        with_wsgi(raising(errwire.UnauthorizedError("PRIVATE key"))) as dependency,
        serve(lambda: raising(from_response(httpx.get(dependency)))()) as url,
    ):
        response = client.get(url)
    assert (response.status_code, response.json()["code"]) == (502, "DOWNSTREAM_ERROR")
    assert "www-authenticate" not in response.headers and "PRIVATE" not in response.text


def test_a_failure_after_the_start_is_logged_and_aborts_the_response(serve, client, caplog):
    with serve(raising(OrderNotFoundError(order_id="1"))) as url:
        with pytest.raises(httpx.TransportError):
            client.get(f"{url}/late")
        assert client.get(url).status_code == 404
    assert [(line["level"], line["status"]) for line in log_of(caplog)] == [("error", 200)]


def test_the_correlation_id_is_the_first_valid_one_that_a_request_brings(serve, client):
    with serve(errwire.correlation_id) as url:

        def seen(headers=None, query=""):
            response = client.get(f"{url}/?{query}", headers=headers)
            assert response.text == response.headers["x-request-id"]
            return response.text

        assert seen({"X-Correlation-Id": "b", "X-Request-Id": "a"}, "trace_id=c") == "a"
        assert seen({"traceparent": f"00-{TRACE}-00f067aa0ba902b7-01"}, "trace_id=%20c") == "c"
        assert seen({"traceparent": f"00-{TRACE}-00f067aa0ba902b7-01"}) == TRACE
        assert uuid.UUID(seen({"traceparent": f"00-{'0' * 32}-00f067aa0ba902b7-01"})).version == 4
        assert uuid.UUID(seen({"X-Request-Id": "注文-1".encode()}))
        assert uuid.UUID(seen(query="correlation_id=a%0D%0Ab"))


@pytest.mark.parametrize("own", ["注文-1", "a\r\nSet-Cookie: b"])
def test_an_errors_own_id_stays_out_of_headers_where_it_is_not_valid(ask, own):
    response = ask(errwire.NotFoundError(correlation_id=own, code="a b/界"), {"X-Request-Id": "req-1"})
    assert (response.json()["correlation_id"], response.headers["x-request-id"]) == (own, "req-1")
    assert response.headers["x-error-code"] == "a%20b%2F%E7%95%8C"


def test_details_do_not_clash_with_a_problems_members(ask):
    details = {"status": "late", "type": "parcel", "errors": [1]}
    response = ask(errwire.ConflictError("No.", details=details), {"Accept": "application/problem+json"})
    assert response.headers["content-type"] == "application/problem+json"
    assert [response.json()[key] for key in ("type", "title", "status", "detail")] == [
        "about:blank",
        "Conflict",
        409,
        "No.",
    ]
    assert (from_response(response).details, from_response(response).message) == (details, "No.")


def test_a_head_response_keeps_its_identity(ask):
    got = from_response(ask(errwire.GoneError(), method="HEAD"))
    assert type(got) is errwire.GoneError


def test_the_public_gets_its_language_and_the_operator_does_not(ask):
    reports = []
    response = ask(
        OrderNotFoundError(order_id="42"),
        {"Accept-Language": "en;q=0.2, fr, de-AT;q=0.8"},
        translations=[translations],
        on_error=lambda report, request: reports.append(report),
    )
    assert response.json()["message"] == "Die Bestellung 42 wurde nicht gefunden."
    assert response.headers["content-language"] == "de" and "Accept-Language" in response.headers["vary"]
    assert [(it.error.message, it.severity) for it in reports] == [("Order 42 was not found.", "info")]


@pytest.mark.parametrize("serve", [with_fastapi, with_flask, with_wsgi])
def test_cors_headers_stay(ask):
    assert ask(ValueError(), {"Origin": "https://shop.example"}).headers["access-control-allow-origin"] == "*"


def answer(error, **options):
    return json.loads(to_response(error, **options).body)


def test_forward_lets_a_domain_through():
    remote = errwire.decode(errwire.encode(OrderNotFoundError(order_id="1", retry_after_ms=5)))
    assert answer(remote, forward=["orders"])["code"] == answer(remote, forward=True)["code"] == "ORDER_NOT_FOUND"
    assert answer(remote, audience="internal")["code"] == "ORDER_NOT_FOUND"
    kept = answer(errwire.wrap(remote, "load"), forward=["other"])
    assert (kept["code"], kept["retry_after_ms"]) == ("DOWNSTREAM_ERROR", 5)
    assert answer(errwire.decode('{"category":"NoResponse"}'))["code"] == "DOWNSTREAM_TIMEOUT"


def test_map_replaces_an_error_and_keeps_it_as_the_cause():
    mapped = answer(KeyError("k"), map=lambda error, request: errwire.NotFoundError(), audience="internal")
    assert (mapped["status"], mapped["cause"]) == (404, "'k'")


def test_hooks_that_fail_do_not_change_the_answer(caplog):
    broken = raising(RuntimeError("broken hook"))
    public = answer(errwire.NotFoundError(context={"a": 1}), map=broken, audience=broken, on_error=broken)
    assert public["status"] == 404 and "context" not in public
    [line] = log_of(caplog)
    assert line["error"]["cause"] == line["hook_error"]["message"] == "broken hook"


def test_the_format_option_wins_over_accept():
    headers = {"Accept": "application/problem+json", "X-Request-Id": "req-1"}
    assert answer(errwire.ForbiddenError(), format="pip4", headers=headers)["trace_id"] == "req-1"
    assert "title" not in answer(ValueError(), headers={"Accept": "application/problem+json;q=0.5, application/json"})


def test_a_401_has_a_challenge():
    def header(**options):
        return dict(to_response(errwire.UnauthorizedError(), **options).headers)["www-authenticate"]

    assert header() == 'Bearer realm="api"'
    assert header(challenge=Challenge("Basic", {"realm": 'a "b"\r\n'})) == r'Basic realm="a \"b\"%0D%0A"'


async def async_hook(report, request):
    pass


@pytest.mark.parametrize(
    "options",
    [{"audience": "all"}, {"forward": "orders"}, {"format": "xml"}, {"onError": print}, {"on_error": async_hook}],
)
def test_a_wrong_option_is_refused_at_the_start(serve, options):
    with pytest.raises(ImproperlyConfigured if "django" in serve.__name__ else TypeError, match=next(iter(options))):
        serve(str, **options)
