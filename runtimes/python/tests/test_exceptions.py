import asyncio
import contextlib
import copy
import errno
import json
import multiprocessing
import pickle
import runpy
import socket
import subprocess
import sys
import traceback
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime

import errwire
import httpx
import pytest
import requests
from testing import orders_errors
from testing.orders_errors import OrderNotFoundError, PaymentDeclinedError, catalog, translations


def caught(action):
    with pytest.raises(BaseException) as info:
        action()
    return info.value


def fail_in_the_store():
    try:
        raise KeyError("row 7")
    except KeyError as missing:
        raise OrderNotFoundError(order_id="42", shard=3, correlation_id="req-1") from missing


def over_the_wire(error, catalogs=(catalog,)):
    return errwire.decode(errwire.encode(error), catalogs=catalogs)


def test_details_come_back_as_typed_attributes():
    at = datetime(2026, 1, 31, 8, tzinfo=UTC)
    got = over_the_wire(PaymentDeclinedError(amount=2**63 - 1, reason="expired_card", at=at, ratio=1))
    assert isinstance(got, PaymentDeclinedError) and isinstance(got, errwire.FailedPreconditionError)
    assert (got.amount, got.at, got.cards, type(got.ratio), got.remote) == (2**63 - 1, at, None, float, True)
    assert str(got) == "The payment of 9223372036854775807 was declined."


def test_a_misspelt_keyword_is_refused():
    with pytest.raises(TypeError, match=r"OrderNotFoundError.*'correlationId'"):
        OrderNotFoundError(order_id="1", correlationId="x")


def test_a_subclass_states_its_defaults_as_class_attributes():
    class SeatTakenError(errwire.ConflictError):
        code = "SEAT_TAKEN"
        message = "The seat is taken."

    got = over_the_wire(SeatTakenError())
    assert got.message == "The seat is taken."
    assert (type(got), got.code, got.type) == (errwire.ConflictError, "SEAT_TAKEN", "SeatTakenError")


def test_the_builtin_timeout_error_stays_as_it_is():
    names = {}
    exec("from errwire import *", names)
    assert not names.keys() & vars(sys.modules["builtins"]).keys()
    assert not isinstance(errwire.TimeoutError(), OSError)
    assert traceback.format_exception_only(errwire.TimeoutError())[0].startswith("errwire.TimeoutError:")
    assert type(errwire.to_application_error(TimeoutError())) is errwire.TimeoutError


def test_a_suppressed_context_is_not_sent():
    def fail(suppress):
        try:
            raise ValueError("PRIVATE")
        except ValueError:
            if suppress:
                raise errwire.NotFoundError from None
            raise errwire.NotFoundError  # noqa: B904

    assert "causes" not in errwire.to_description(caught(lambda: fail(True)))
    assert errwire.to_description(caught(lambda: fail(False)))["cause"] == "PRIVATE"


def test_a_bug_while_handling_a_declared_error_does_not_answer_as_it():
    def fail():
        try:
            fail_in_the_store()
        except OrderNotFoundError:
            {}["typo"]

    got = over_the_wire(caught(fail))
    assert (got.type, got.status, type(got.__cause__)) == ("KeyError", 500, OrderNotFoundError)


def test_a_task_group_answers_as_its_one_declared_error():
    async def child():
        fail_in_the_store()

    async def parent():
        async with asyncio.TaskGroup() as group:
            group.create_task(child())
            group.create_task(asyncio.sleep(60))

    assert over_the_wire(caught(lambda: asyncio.run(parent()))).order_id == "42"


def test_notes_travel_as_operations_once():
    error = OrderNotFoundError(order_id="1")
    error.add_note("read the row")
    wrapped = errwire.wrap(error, "load the order")
    wrapped.add_note("check out")
    traceback.format_exception(wrapped)
    assert over_the_wire(wrapped).operations == ("check out", "load the order", "read the row")
    assert error.__notes__ == ["read the row"]


@pytest.mark.parametrize("link", ["", " from error", " from None"])
def test_raising_a_wrapped_copy_does_not_make_the_original_a_cause(link):
    code = f"try: fail_in_the_store()\nexcept Exception as error: raise errwire.wrap(error, 'check out'){link}"
    got = over_the_wire(caught(lambda: exec(code, globals())))
    assert (got.operations, [cause.type for cause in got.causes]) == (("check out",), ["KeyError"])
    assert "fail_in_the_store" in got.stack_trace


def test_a_restored_error_is_relayed_unchanged_from_an_except_block():
    text = errwire.encode(errwire.NotFoundError())

    def relay():
        try:
            raise OSError("the client's own")
        except OSError:
            raise errwire.decode(text)  # noqa: B904

    assert json.loads(errwire.encode(caught(relay))) == json.loads(text)


def test_a_traceback_shows_remote_causes_and_their_stacks():
    sent = errwire.InternalError(causes=[caught(fail_in_the_store), ValueError("second \x1b[31m")])
    program = "import sys, errwire; raise errwire.decode(sys.argv[1])"
    printed = subprocess.run([sys.executable, "-c", program, errwire.encode(sent)], capture_output=True, text=True)
    for part in ("Raised in another process", "in fail_in_the_store", "KeyError: 'row 7'", "second \\u001b[31m"):
        assert part in printed.stderr


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda error: pickle.loads(pickle.dumps(error))])
@pytest.mark.parametrize("prepare", [lambda error: error, over_the_wire, lambda error: errwire.wrap(error, "load")])
def test_a_copy_has_the_same_class_and_members(duplicate, prepare):
    error = prepare(caught(fail_in_the_store))
    twin = duplicate(error)
    assert (type(twin), twin.order_id, twin.remote, twin.args) == (type(error), "42", error.remote, error.args)
    assert errwire.to_description(twin) == errwire.to_description(error)


def test_a_cause_that_python_cannot_unpickle_survives():
    request = httpx.Request("GET", "/")
    cause = httpx.HTTPStatusError("bad", request=request, response=httpx.Response(500))
    assert pickle.loads(pickle.dumps(errwire.InternalError(causes=[cause]))).__cause__.type == "HTTPStatusError"


def test_an_error_comes_out_of_a_process_pool():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        error = pool.submit(fail_in_the_store).exception()
    assert (type(error), error.order_id, error.context) == (OrderNotFoundError, "42", {"shard": 3})
    assert [cause.type for cause in error.causes] == ["KeyError"]
    assert "fail_in_the_store" in error.stack_trace


def test_an_error_passes_through_a_context_manager():
    @contextlib.contextmanager
    def transaction():
        yield

    with pytest.raises(OrderNotFoundError) as info, transaction():
        fail_in_the_store()
    assert info.value.order_id == "42"


def test_find_knows_an_error_without_its_catalog_or_from_another_copy_of_the_module():
    twin = runpy.run_path(orders_errors.__file__)["PaymentDeclinedError"](amount=7, reason="expired_card")
    for cause in (twin, over_the_wire(twin, catalogs=())):
        outer = errwire.InternalError(causes=[cause])
        assert errwire.find(outer, PaymentDeclinedError).amount == 7
        assert errwire.find(outer, OrderNotFoundError) is None


def test_find_and_root_cause_reach_foreign_exceptions():
    original = FileNotFoundError(errno.ENOENT, "gone")
    assert errwire.find(errwire.wrap(errwire.wrap(original, "read"), "start"), FileNotFoundError) is original
    assert type(errwire.root_cause(caught(fail_in_the_store))) is KeyError


@pytest.mark.parametrize("get", [httpx.get, requests.get])
def test_a_refused_connection_is_unavailable(get):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        error = caught(lambda: get(f"http://127.0.0.1:{unheard.getsockname()[1]}"))
    assert errwire.to_description(error)["category"] == "Unavailable"


@pytest.mark.parametrize(
    ("error", "category"),
    [
        (asyncio.CancelledError(), "Cancelled"),
        (httpx.ReadTimeout("slow"), "Timeout"),
        (requests.ConnectTimeout(), "Timeout"),
        (socket.gaierror(2, "no such name"), "Unavailable"),
        (PermissionError(errno.EACCES, "denied"), "FileError"),
        (requests.HTTPError("404"), "Unknown"),
    ],
)
def test_foreign_exceptions_are_classified(error, category):
    assert errwire.to_application_error(error).category == category


def test_a_client_localizes_a_restored_error():
    got = over_the_wire(OrderNotFoundError(order_id="42"))
    assert errwire.localize(got, "de-AT", translations=[translations]) == "Die Bestellung 42 wurde nicht gefunden."


def test_format_error_prints_the_tree():
    assert errwire.format_error(errwire.wrap(caught(fail_in_the_store), "check\x1bout"), style="short").split("\n") == [
        "OrderNotFoundError [orders/ORDER_NOT_FOUND, NotFound 404]: Order 42 was not found.",
        "│ while: check\\u001bout",
        "└─ KeyError [UNKNOWN, Unknown 500]: 'row 7'",
    ]
