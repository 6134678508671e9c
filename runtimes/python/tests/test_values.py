import enum
import json
import random
import uuid
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import errwire
import pydantic
import pytest
from errwire.protobuf import decode_binary, encode_binary
from errwire.v1.error_pb2 import ErrorDescription
from testing.orders_errors import OrderNotFoundError, PaymentDeclinedError, catalog


class Colour(enum.Enum):
    RED = "red"


class Size(str, enum.Enum):  # noqa: UP042
    LARGE = "large"


@dataclass
class Login:
    user: str
    password: str = field(repr=False)


class Point(pydantic.BaseModel):
    x: int


class UnprintableError(Exception):
    def __str__(self):
        raise RuntimeError("no")


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (Colour.RED, "red"),
        (Size.LARGE, "large"),
        (Decimal("1.10"), "1.10"),
        (uuid.UUID(int=1), "00000000-0000-0000-0000-000000000001"),
        (date(2026, 1, 31), "2026-01-31"),
        (datetime(2026, 1, 31, 9, tzinfo=timezone(timedelta(hours=1))), "2026-01-31T08:00:00.000Z"),
        (datetime(1, 1, 1, tzinfo=timezone(timedelta(hours=1))), None),
        (Login("ada", "PRIVATE"), {"user": "ada"}),
        (Point(x=1), {"x": 1}),
        ({1: (2, {3})}, {"1": [2, [3]]}),
        (bytearray(b"\xfb\xff"), "+/8="),
        pytest.param(10**5000, "1" + "0" * 5000, id="past the limit of digits"),
    ],
)
def test_python_values_have_a_stated_form(value, written):
    assert errwire.to_description(errwire.InternalError(details={"it": value}))["details"] == {"it": written}


@pytest.mark.parametrize("thrown", [None, "text", object(), UnprintableError(), KeyboardInterrupt()])
def test_anything_encodes_as_an_internal_error(thrown):
    assert errwire.decode(errwire.encode(thrown)).visibility == "internal"


@pytest.mark.parametrize("value", ["NaN", "Infinity", "-Infinity", "01", "1.", "+1", "'a'", '"\t"', "[1,]", "١"])
def test_only_the_json_grammar_is_read(value):
    for depth in (0, 400):
        text = f'{{"code":"X","details":{{"it":{"[" * depth}{value}{"]" * depth}}}}}'
        assert errwire.decode(text).reason == "it is not JSON"


def test_a_boolean_is_no_number():
    got = errwire.decode('{"code":"X","status":false,"retry_after_ms":true}')
    assert got.context == {"malformed_status": False, "malformed_retry_after_ms": True}
    misfit = {
        "domain": "orders",
        "code": "ORDER_NOT_FOUND",
        "status": 404,
        "details": {"orderId": "1", "attempt": True},
    }
    assert type(errwire.from_description(misfit, catalogs=[catalog])) is errwire.NotFoundError


def test_an_integer_past_the_interpreters_limit_of_digits_is_kept():
    digits = "9" * 100_000
    assert errwire.decode(f'{{"code":"X","details":{{"it":{digits}}}}}').details == {"it": digits}


def test_the_year_zero_is_read_where_its_offset_leaves_it():
    details = {"amount": "1", "reason": "x", "at": "0000-12-31T23:30:00-01:00"}
    got = errwire.from_description({"code": "PAYMENT_DECLINED", "details": details}, catalogs=[catalog])
    assert got.at.isoformat() == "0001-01-01T00:30:00+00:00"


def test_the_quick_writer_agrees_with_the_general_one():
    seeded = random.Random(1)
    values = ["", "a", '"\\\n', "界\udc80", "x" * 70_000, 0, -1, 2**53, 2**53 + 1, True, 1.5, None, [1]]
    for _ in range(500):
        order_id, attempt, correlation_id = seeded.choices(values, k=3)
        error = OrderNotFoundError(order_id=order_id, attempt=attempt, correlation_id=correlation_id)
        assert json.loads(errwire.encode(error).encode()) == errwire.to_description(error)


def test_the_official_library_reads_and_writes_the_binary_form():
    sent = PaymentDeclinedError(amount=5, reason="expired_card", ratio=0.5, causes=[ValueError("why")])
    message = ErrorDescription.FromString(encode_binary(sent))
    assert (message.code, message.details["amount"], message.causes[0].message) == ("PAYMENT_DECLINED", "5", "why")
    got = decode_binary(message.SerializeToString(), catalogs=[catalog])
    assert errwire.to_description(got) == errwire.to_description(sent)
