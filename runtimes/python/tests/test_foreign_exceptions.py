import asyncio
import dataclasses
import sqlite3

import errwire
import pydantic
import pytest
from errwire import Violation, to_application_error, to_description
from testing.orders_errors import OrderNotFoundError


@dataclasses.dataclass(frozen=True)
class FrozenError(Exception):
    seat: int


def test_a_frozen_exception_passes_through_correlate():
    with pytest.raises(FrozenError), errwire.correlate("job-1"):
        raise FrozenError(4)
    assert errwire.correlation_id() is None


def test_correlate_decorates_a_function_whose_calls_overlap():
    @errwire.correlate("job-1")
    def descend(depth):
        return descend(depth - 1) if depth else errwire.correlation_id()

    assert (descend(2), errwire.correlation_id()) == ("job-1", None)


def test_a_task_group_with_two_of_one_error_answers_as_the_first():
    async def fail(order_id):
        raise OrderNotFoundError(order_id=order_id)

    async def both():
        async with asyncio.TaskGroup() as group:
            group.create_task(fail("1"))
            group.create_task(fail("2"))

    with pytest.raises(ExceptionGroup) as info:
        asyncio.run(both())
    error = to_application_error(info.value)
    assert (type(error), error.order_id, [cause.order_id for cause in error.causes]) == (OrderNotFoundError, "1", ["2"])


def invalid(field):
    return errwire.ValidationFailedError(violations=[Violation(field, "It is wrong.")])


def fields_of(*members):
    return [violation.field for violation in to_application_error(ExceptionGroup("all", members)).violations]


def test_a_group_that_agrees_joins_the_violations_that_its_first_member_may_show():
    remote = errwire.decode(errwire.encode(invalid("remote")))
    hidden = invalid("hidden")
    hidden.visibility = "internal"
    assert fields_of(invalid("a"), ExceptionGroup("inner", [invalid("b"), invalid("c")])) == ["a", "b", "c"]
    assert fields_of(invalid("a"), remote, hidden) == ["a"]
    assert fields_of(remote, invalid("a"), remote) == ["remote", "a", "remote"]


@pytest.mark.parametrize("other", [errwire.GoneError(), ValueError()])
def test_a_group_that_disagrees_is_unknown(other):
    assert to_application_error(ExceptionGroup("all", [invalid("a"), invalid("b"), other])).code == "UNKNOWN"


def test_a_databases_plain_values_are_context_and_not_public():
    with pytest.raises(sqlite3.IntegrityError) as info:
        sqlite3.connect(":memory:").executescript("create table t (a unique); insert into t values (1), (1)")
    assert to_description(info.value)["context"]["sqlite_errorname"] == "SQLITE_CONSTRAINT_UNIQUE"
    assert "SQLITE" not in errwire.encode(info.value, audience="public")


def test_objects_secrets_and_what_is_past_the_bounds_are_left_out():
    class DriverError(Exception):
        __slots__ = ("table", "unset")

    error = DriverError()
    error.table = "orders"
    vars(error).update(detail="x" * 2000, final=False, empty="", config={"a": 1}, rows=[1], _own=1, message="m")
    vars(error).update(apiKey="s", Password="s", request_url="s")
    assert to_application_error(error).context == {"detail": "x" * 1023 + "…", "final": False, "table": "orders"}
    vars(error).update({f"n{at}": at for at in range(50)})
    assert len(to_application_error(error).context) == 32


def test_a_cancellation_for_a_time_out_is_a_time_out():
    assert to_application_error(asyncio.CancelledError(TimeoutError())).category == "Timeout"
    assert to_application_error(asyncio.CancelledError()).category == "Cancelled"


@dataclasses.dataclass
class Login:
    user: str = "u"
    word: str = dataclasses.field(default="SECRET", repr=False)


class Card(pydantic.BaseModel):
    last: str = "42"
    number: str = pydantic.Field("SECRET", repr=False)

    @pydantic.computed_field(repr=False)
    def check(self) -> str:
        return "SECRET"


class Wallet(pydantic.BaseModel):
    cards: list[Card] = [Card()]
    named: dict[str, Card] = {"a": Card()}
    login: Login = Login()
    rooted: pydantic.RootModel[list[Card]] = pydantic.RootModel[list[Card]]([Card()])


def test_a_models_hidden_fields_are_left_out_at_every_depth():
    card = {"last": "42"}
    details = to_description(errwire.ConflictError(details={"wallet": Wallet()}), audience="public")["details"]
    assert details["wallet"] == {"cards": [card], "named": {"a": card}, "login": {"user": "u"}, "rooted": [card]}
