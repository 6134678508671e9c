"""Times the Python runtime beside its peers, and prints the nanoseconds of one call in each round as JSON."""

import json
import math
import time
from collections.abc import Callable

import errwire
from bench_errors import OrderNotFoundError, catalog
from pip_services3_commons import errors as pip

ROUNDS = 41
ROUND_NS = 20e6
CORRELATION_ID = "4bf92f35-77b3-4da6-a3ce-929d0e0e4736"

catalogs = [catalog]
error = OrderNotFoundError(order_id="ord-20260131-0042", customer="cus-7781", attempt=3, correlation_id=CORRELATION_ID)
description = errwire.to_description(error, stack=False)

pip_error = pip.NotFoundException(CORRELATION_ID, error.code, error.message)
for key, value in error.details.items():
    pip_error.with_details(key, value)
pip_error.stack_trace = None


def through_errwire() -> errwire.ApplicationError:
    return errwire.decode(errwire.encode(error, stack=False), catalogs=catalogs)


def floor() -> object:
    return json.loads(json.dumps(description))


def through_pip() -> object:
    text = json.dumps(pip.ErrorDescriptionFactory.create(pip_error).to_json())
    return pip.ApplicationExceptionFactory.create(pip.ErrorDescription.from_json(json.loads(text)))


def nanoseconds(subject: Callable[[], object], calls: int) -> float:
    start = time.perf_counter_ns()
    for _ in range(calls):
        subject()
    return (time.perf_counter_ns() - start) / calls


def alternate(subjects: dict[str, Callable[[], object]]) -> dict[str, list[float]]:
    """Runs the subjects in turn, round after round, so that a busy moment slows them all alike."""
    calls = {name: math.ceil(ROUND_NS / nanoseconds(subject, 5000)) for name, subject in subjects.items()}
    rounds: dict[str, list[float]] = {name: [] for name in subjects}
    for turn in range(ROUNDS):
        for name in subjects if turn % 2 else reversed(subjects):
            rounds[name].append(round(nanoseconds(subjects[name], calls[name]), 1))
    return rounds


if __name__ == "__main__":
    restored = through_errwire()
    assert isinstance(restored, OrderNotFoundError) and restored.details == error.details
    assert isinstance(through_pip(), pip.NotFoundException)
    print(json.dumps(alternate({"errwire": through_errwire, "floor": floor, "Pip.Services": through_pip})))
