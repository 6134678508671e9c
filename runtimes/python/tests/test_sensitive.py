"""A sensitive detail reaches the caller, and nothing that Python, a logger or a tracker prints."""

import json
import logging
import pickle
import pprint
import traceback
import uuid

import errwire
import errwire.http
import httpx
import pytest
import requests
import sentry_sdk
from errwire.boundary import Boundary
from errwire.grpc import from_rpc_error, to_status
from errwire.logging import JsonFormatter, serialize_error
from grpc import aio
from grpc_status import rpc_status
from testing.payments_errors import Card, CardsRefusedError, HolderRefusedError, Wallet, catalog
from testing.servers import with_asgi, with_django, with_django_asgi, with_fastapi, with_flask, with_wsgi
from twins.observers import sentry

# A tracker sends lines of source, so the value stands in none.
MARKER = uuid.uuid4().hex


def refusal():
    return HolderRefusedError(order_id="kept", holder=MARKER)


def nested_refusal():
    return CardsRefusedError(wallets={"main": Wallet(label="kept", cards=[Card(network="visa", number=MARKER)])})


every_refusal = pytest.mark.parametrize("make", [refusal, nested_refusal])


def assert_masked(error):
    logs = [errwire.format_error(error), json.dumps(serialize_error(error)), repr(error)]
    logs += traceback.format_exception(errwire.InternalError(causes=[KeyError(), error]))
    assert MARKER not in "".join(logs) and "kept" in logs[0] and "[redacted]" in logs[1]
    assert MARKER in errwire.encode(error)


@every_refusal
def test_the_mark_stays_with_each_copy(make):
    for error in (make(), errwire.decode(errwire.encode(make()))):
        assert_masked(errwire.wrap(error, "charge"))
        assert_masked(pickle.loads(pickle.dumps(error)))


def test_find_gives_the_catalogs_mark_to_an_error_that_lost_its_own():
    unmarked = errwire.from_description(errwire.to_description(refusal()) | {"sensitive": None})
    assert_masked(errwire.find(unmarked, HolderRefusedError))


def test_a_record_keeps_its_sensitive_field_out_of_prints_and_of_errors_without_a_mark():
    card = Card(network="visa", number=MARKER)
    record = logging.makeLogRecord({"msg": "%s", "args": (card,), "card": card})
    texts = [pprint.pformat(card, width=1), JsonFormatter().format(record)]
    texts.append(errwire.encode(errwire.ConflictError(details={"card": card})))
    assert all("visa" in text and MARKER not in text for text in texts)


def test_the_default_report_is_masked_and_so_is_a_hooks_failure(caplog):
    def broken(report, _):
        raise RuntimeError(repr(report)) from refusal()

    Boundary().answer(errwire.InternalError(causes=[refusal()]))
    Boundary(on_error=broken).answer(refusal())
    lines = [caplog.text, *map(JsonFormatter().format, caplog.records)]
    assert len(lines) == 3 and all("[redacted]" in line and MARKER not in line for line in lines)


@every_refusal
@pytest.mark.parametrize("format", ["native", "problem", "pip", "pip4"])
def test_a_client_without_the_catalog_masks_what_came_in_a_body(make, format):
    answer = Boundary(format=format).answer(make())
    restored = errwire.http.from_http(answer.status, answer.headers, answer.body)
    assert restored.details.keys() == make().details.keys()
    assert MARKER not in errwire.format_error(restored) and MARKER in errwire.encode(restored)
    broken = errwire.http.from_http(answer.status, answer.headers, answer.body.partition(MARKER.encode())[0])
    assert broken.context["body"].endswith('"details":[redacted]')


@pytest.mark.parametrize("order_id", ["kept", "kept" * 150])
def test_a_body_that_an_sdks_exception_keeps_is_masked(order_id):
    failure = RuntimeError("403")
    failure.body = json.dumps({"details": {"holder": MARKER, "ids": [order_id] * 2}, "sensitive": ["holder"]})
    assert serialize_error(failure)["context"] == {"body": '{"details":[redacted]'}


def over_grpc(error, audience="public"):
    status = rpc_status.to_status(to_status(Boundary(audience=audience).answer(error)))
    trailers = aio.Metadata(*status.trailing_metadata)
    return from_rpc_error(aio.AioRpcError(status.code, aio.Metadata(), trailers, status.details))


@pytest.mark.parametrize("audience", ["public", "internal"])
def test_a_client_without_the_catalog_masks_what_came_in_a_status(audience):
    assert_masked(over_grpc(refusal(), audience))
    shed = over_grpc(CardsRefusedError(wallets=nested_refusal().wallets, card={"number": "x" * 9000}), audience)
    assert list(shed.details) == ["wallets"] and MARKER not in errwire.format_error(shed)


def fail_with_a_sensitive_fault():
    raise errwire.from_description(errwire.to_description(refusal()) | {"status": 503})


@pytest.mark.parametrize("serve", [with_asgi, with_wsgi, with_fastapi, with_flask, with_django, with_django_asgi])
@pytest.mark.parametrize("client", [httpx.Client, requests.Session])
def test_a_tracker_that_sends_the_variables_of_each_frame_gets_none(serve, client):
    thrown = []
    options = {"forward": True, "on_error": lambda report, _: thrown.append(report.thrown)}
    with sentry() as events, errwire.http.install(client(), catalogs=[catalog]) as calling:
        with serve(fail_with_a_sensitive_fault, **options) as url, pytest.raises(HolderRefusedError) as raised:
            calling.get(url)
        for error in (*thrown, raised.value):
            sentry_sdk.capture_exception(error)
    assert raised.value.holder == MARKER
    assert len(events) >= 2 and '"vars"' in json.dumps(events) and MARKER not in json.dumps(events)
