"""Against the real pip-services3-commons."""

import json
from datetime import UTC, datetime

import errwire
import pytest
from pip_services3_commons import errors as pip
from testing.orders_errors import OrderNotFoundError, PaymentDeclinedError, catalog

CATEGORIES = [
    (errwire.UnknownError, pip.UnknownException),
    (errwire.InternalError, pip.InternalException),
    (errwire.MisconfigurationError, pip.ConfigException),
    (errwire.InvalidStateError, pip.InvalidStateException),
    (errwire.FileError, pip.FileException),
    (errwire.NoResponseError, pip.ConnectionException),
    (errwire.FailedInvocationError, pip.InvocationException),
    (errwire.BadRequestError, pip.BadRequestException),
    (errwire.UnauthorizedError, pip.UnauthorizedException),
    (errwire.NotFoundError, pip.NotFoundException),
    (errwire.ConflictError, pip.ConflictException),
    (errwire.UnsupportedError, pip.UnsupportedException),
]


def pip_writes(exception):
    return json.dumps(pip.ErrorDescriptionFactory.create(exception).to_json())


def pip_reads(error):
    return pip.ErrorDescription.from_json(errwire.encode(error, format="pip"))


def members(error):
    return error.category, error.code, error.message, error.correlation_id, dict(error.details)


@pytest.mark.parametrize(("ours", "theirs"), CATEGORIES)
def test_each_category_comes_from_pip_services(ours, theirs):
    sent = theirs("req-1", "THE_CODE", "The text.").with_details("id", 7).with_cause(ValueError("why"))
    got = errwire.decode(pip_writes(sent))
    assert (type(got), got.__cause__.message, got.stack_trace) == (ours, "why", None)
    assert members(got) == (ours.category, "THE_CODE", "The text.", "req-1", {"id": "7"})


@pytest.mark.parametrize(("ours", "theirs"), CATEGORIES)
def test_each_category_goes_to_pip_services(ours, theirs):
    sent = ours("The text.", code="THE_CODE", correlation_id="req-1", details={"id": 7}, causes=[ValueError("why")])
    expected = (ours.category, "THE_CODE", "The text.", "req-1", {"id": "7"})
    description = pip_reads(sent)
    assert (members(description), description.cause) == (expected, "why")
    got = pip.ApplicationExceptionFactory.create(description)
    if ours is errwire.InvalidStateError:
        # Its factory lacks this one of its own categories, and drops the same members of its own errors.
        own = pip.ErrorDescriptionFactory.create(theirs("req-1", "THE_CODE", "The text.").with_details("id", 7))
        assert members(got) == members(pip.ApplicationExceptionFactory.create(own))
    else:
        assert (type(got), members(got), got.cause) == (theirs, expected, "why")


def relayed(error):
    return errwire.decode(pip_writes(pip.ApplicationExceptionFactory.create(pip_reads(error))), catalogs=[catalog])


def test_a_catalogs_error_comes_back_as_its_class_through_a_relay():
    got = relayed(OrderNotFoundError(order_id="42", attempt=3, correlation_id="req-1"))
    assert (type(got), got.order_id, got.attempt, got.correlation_id) == (OrderNotFoundError, "42", 3, "req-1")


def test_each_type_of_detail_comes_back_from_a_relays_strings():
    class RelayedError(PaymentDeclinedError):
        # A precondition is sent as InvalidState, which the relay would not know.
        category = "Conflict"

    at = datetime(2026, 1, 31, tzinfo=UTC)
    sent = RelayedError(amount=2**60, reason="expired_card", at=at, cards=["a"], final=True, ratio=0.5, extra={"a": 1})
    got = relayed(sent)
    assert (type(got), got.category, got.details) == (PaymentDeclinedError, "FailedPrecondition", sent.details)
