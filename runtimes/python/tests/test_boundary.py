"""The boundary with no transport, and the reader for any client."""

import json

import errwire
import fastapi
import httpx
import pytest
import urllib3
from errwire.boundary import Boundary, from_status
from errwire.grpc import to_status
from errwire.http import from_http
from google.rpc import error_details_pb2
from testing.orders_errors import OrderNotFoundError, catalog, translations
from testing.servers import raising, with_fastapi, with_flask, with_wsgi
from werkzeug import exceptions


def test_a_dependencys_error_is_a_downstream_error_with_an_id_and_one_report():
    reports = []
    thrown = errwire.decode(errwire.encode(errwire.UnauthorizedError("PRIVATE", details={"key": "PRIVATE"})))
    answer = Boundary(on_error=lambda report, request: reports.append((report, request))).answer(thrown)
    assert (answer.status, answer.description["code"]) == (502, "DOWNSTREAM_ERROR")
    assert json.loads(answer.body) == answer.description and "PRIVATE" not in repr(answer)
    [(report, request)] = reports
    assert report.correlation_id == answer.description["correlation_id"] == dict(answer.headers)["x-request-id"]
    assert (report.thrown, report.error.message, request) == (thrown, "PRIVATE", None)


@pytest.mark.parametrize("shape", [dict, httpx.Headers, lambda it: [(k.encode(), v.encode()) for k, v in it.items()]])
def test_the_request_gives_the_id_the_language_and_the_reports_path(shape):
    reports = []
    boundary = Boundary(translations=[translations], on_error=lambda report, _: reports.append(report))
    headers = shape({"X-Request-ID": "req-1", "Accept-Language": "de"})
    answer = boundary.answer(OrderNotFoundError(order_id="42"), method="GET", path="/a?secret", headers=headers)
    assert answer.description["message"] == "Die Bestellung 42 wurde nicht gefunden."
    assert [(it.correlation_id, it.method, it.path) for it in reports] == [("req-1", "GET", "/a")]


@pytest.mark.parametrize("odd", [None, 7, object()])
def test_an_answer_is_given_whatever_it_is_asked(odd):
    assert Boundary().answer(odd, method=odd, path=odd, headers=odd).status == 500


def test_a_report_holds_the_exception_as_it_was_before_map():
    reports, thrown = [], KeyError("k")
    Boundary(map=lambda *_: errwire.GoneError(), on_error=lambda report, _: reports.append(report)).answer(thrown)
    assert [(it.thrown, it.error.code) for it in reports] == [(thrown, "GONE")]


def test_a_frameworks_status_keeps_its_headers_and_stays_internal():
    headers = {"Retry-After": "3", "Set-Cookie": ["a=1", "b=2"], "Content-Type": "text/html", "X-Bad": "a\r\nb"}
    answer = Boundary().answer(from_status(429, "PRIVATE", headers=headers))
    assert (answer.status, answer.description["retry_after_ms"]) == (429, 3000) and "PRIVATE" not in repr(answer)
    kept = [line for line in answer.headers if line[0] in ("set-cookie", "content-type", "x-bad")]
    assert kept == [("set-cookie", "a=1"), ("set-cookie", "b=2"), ("content-type", "application/json")]
    assert Boundary().answer(from_status(302)).description["category"] == "Unknown"


@pytest.mark.parametrize(
    ("serve", "make"),
    [
        (with_fastapi, fastapi.HTTPException),
        (with_flask, lambda status, text: exceptions.default_exceptions[status](text)),
        (with_wsgi, from_status),
    ],
)
def test_expose_shows_a_frameworks_text_below_500_and_nothing_else(serve, make):
    errors = [make(409, "Shown."), make(503, "PRIVATE"), errwire.ConflictError("PRIVATE", visibility="internal")]
    with serve(lambda: raising(errors.pop(0))(), expose=True) as url:
        shown, *hidden = [httpx.get(url) for _ in range(3)]
    assert shown.json()["message"] == "Shown."
    assert [(it.status_code, "PRIVATE" in it.text) for it in hidden] == [(503, False), (409, False)]


def test_an_answer_gives_a_google_status():
    status = to_status(Boundary().answer(OrderNotFoundError(order_id="42", shard=7)))
    info = error_details_pb2.ErrorInfo.FromString(status.details[0].value)
    assert (status.code, info.reason, dict(info.metadata)) == (5, "ORDER_NOT_FOUND", {"orderId": "42"})
    assert b"shard" not in status.SerializeToString()


@pytest.mark.parametrize("shape", [bytes, bytes.decode])
def test_from_http_reads_the_response_of_any_client(shape):
    with with_wsgi(raising(OrderNotFoundError(order_id="42"))) as url:
        got = urllib3.request("GET", url)
    error = from_http(got.status, got.headers, shape(got.data), catalogs=[catalog], method="get", url=f"{url}/a?b")
    assert (type(error), error.order_id, error.remote) == (OrderNotFoundError, "42", True)
    assert error.context == {"call": f"GET {url.removeprefix('http://')}/a"}


def test_from_http_needs_only_a_status_and_refuses_a_parsed_body():
    assert type(from_http(503)) is errwire.UnavailableError
    with pytest.raises(TypeError, match="bytes or text"):
        from_http(404, {}, {"code": "GONE"})
