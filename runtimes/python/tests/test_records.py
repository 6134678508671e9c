"""What conformance cases cannot reach: a caller's own objects, attributes, `except` and the boundaries' hints."""

import copy
import dataclasses
import pickle
from collections import namedtuple
from decimal import Decimal, localcontext
from types import SimpleNamespace

import errwire
import pydantic
import pytest
from errwire.boundary import Boundary
from errwire.grpc import to_status
from google.rpc import error_details_pb2
from testing import payments_errors as payments
from testing.payments_errors import Line, Money, NestedError, catalog

PRICE = Money(amount=Decimal("19.90"), currency="EUR")
ON_THE_WIRE = {"sku": "a", "quantity": 2, "price": {"amount": "19.90", "currency": "EUR"}}


def relayed(error):
    return errwire.decode(errwire.encode(error), catalogs=[catalog])


def model(**fields):
    return pydantic.create_model("Own", **{name: (object, value) for name, value in fields.items()})()


OWN_OBJECTS = {
    "dict": dict,
    "namespace": SimpleNamespace,
    "named tuple": lambda **fields: namedtuple("Own", fields)(**fields),
    "dataclass": lambda **fields: dataclasses.make_dataclass("Own", fields, slots=True)(**fields),
    "pydantic": model,
}
own_objects = pytest.mark.parametrize("own", OWN_OBJECTS.values(), ids=OWN_OBJECTS)


@own_objects
def test_a_callers_own_object_gives_only_the_declared_fields(own):
    price = own(amount=Decimal("19.90"), currency="EUR", margin="PRIVATE")
    line = own(sku="a", quantity=2, price=price, cost="PRIVATE")
    error = NestedError(lines=(it for it in [line]), groups={"a": (price,)}, cost=price)
    assert "PRIVATE" not in errwire.encode(error)
    assert errwire.to_description(error)["details"]["lines"] == [ON_THE_WIRE]
    for it in (error, relayed(error)):
        assert (it.lines, it.groups) == ([Line(sku="a", quantity=2, price=PRICE)], {"a": [PRICE]})


@own_objects
def test_one_record_in_the_place_of_a_list_or_a_map_gives_nothing_else_away(own):
    error = NestedError(lines=own(sku="a", quantity=2, cost="PRIVATE"), groups={"a": own(margin="PRIVATE")})
    assert "PRIVATE" not in errwire.encode(error)
    assert type(relayed(error)) is errwire.BadRequestError


def test_a_field_is_found_under_either_name():
    for given in ({"class": "a", "from": "b", "type": "c"}, SimpleNamespace(class_="a", from_="b", type="c")):
        assert relayed(NestedError(keywords=given)).keywords == payments.Keywords(class_="a", from_="b", type="c")


def test_a_property_that_fails_does_not_replace_the_error():
    class Detached:
        currency = "EUR"
        amount = property(lambda _: 1 / 0)

    description = errwire.to_description(payments.ARecordError(value=Detached()))
    assert description["details"] == {"value": {"amount": "[unreadable]", "currency": "EUR"}}
    assert description["truncated"]


def test_a_later_change_of_the_callers_object_does_not_reach_the_error():
    labels = {"a": "b"}
    error = payments.AMapError(value=labels)
    labels.clear()
    assert error.value == {"a": "b"}


def test_a_key_that_the_catalog_lacks_stays_in_the_details():
    sent = {"domain": "payments", "code": "A_RECORD", "details": {"value": {**ON_THE_WIRE["price"], "fee": 1}}}
    error = errwire.from_description(sent, catalogs=[catalog])
    assert (error.value, error.details["value"]["fee"]) == (PRICE, 1)


@pytest.mark.parametrize(
    ("given", "written"),
    [(Decimal("1E+3"), "1000"), (Decimal("1E-7"), "0.0000001"), (Decimal("-0.00"), "-0.00"), (7, "7"), (0.1, "0.1")],
)
def test_a_decimal_is_written_with_its_digits_whatever_the_context(given, written):
    with localcontext(prec=1):
        error = relayed(payments.ADecimalError(value=given))
    assert (error.message, f"{error.value:f}") == (f"<{written}>", written)


@pytest.mark.parametrize("text", ["NaN", "sNaN", "-Infinity", "1E+999999999", "0E-999999999"])
def test_a_decimal_that_has_no_such_form_does_not_fit(text):
    error = relayed(payments.ADecimalError(value=Decimal(text)))
    assert (type(error), error.details) == (errwire.BadRequestError, {"value": text})


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda error: pickle.loads(pickle.dumps(error))])
def test_a_copy_keeps_records_and_hints(duplicate):
    error = duplicate(payments.TryAgainError(attempts_left=2, total=PRICE))
    assert (error.total, error.hint) == (PRICE, "You have 2 more tries for 19.90.")


def test_a_set_catches_its_members_and_find_looks_into_causes():
    refusal = payments.HolderRefusedError(order_id="42", holder="Ada")
    with pytest.raises(payments.RefusalError):
        raise relayed(refusal)
    wrapper = payments.AMapError(value={}, causes=[errwire.decode(errwire.encode(refusal))])
    assert isinstance(wrapper, payments.PaymentsError) and not isinstance(wrapper, payments.RefusalError)
    assert not isinstance(errwire.ForbiddenError(), payments.PaymentsError)
    assert errwire.find(wrapper, payments.RefusalError).holder == "Ada"


@pytest.mark.parametrize(
    ("language", "hint"), [("de-AT", "Noch 2 Versuche für 19.90."), ("fi", "You have 2 more tries for 19.90.")]
)
def test_a_boundary_translates_the_hint_and_reports_the_default_one(language, hint):
    reports = []
    boundary = Boundary(translations=[payments.translations], on_error=lambda report, _: reports.append(report))
    answer = boundary.answer(
        payments.TryAgainError(attempts_left=2, total=PRICE), headers={"Accept-Language": language}
    )
    helped = error_details_pb2.Help()
    assert any(detail.Unpack(helped) for detail in to_status(answer).details)
    assert errwire.decode(answer.body).hint == helped.links[0].description == hint
    assert reports[0].error.hint == "You have 2 more tries for 19.90."
