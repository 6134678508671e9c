"""The ways to fail that need no framework."""

import dataclasses
import subprocess

import errwire
from testing.orders_errors import OrderNotFoundError


@dataclasses.dataclass
class SeatTakenError(Exception):
    """The services have a handler of their own for it."""

    seat: int


def fail(how):
    match how:
        case "crash":
            return 1 / 0
        case "declared":
            raise OrderNotFoundError(order_id="42")
        case "declared-fault":
            raise errwire.UnavailableError(retry_after_ms=1500)
        case "time-out":
            raise subprocess.TimeoutExpired("pg_dump", 5)
        case "dependency":
            raise errwire.decode(errwire.encode(errwire.UnauthorizedError()))
        case "missing-file":
            raise FileNotFoundError("export.csv")
        case "handled":
            raise SeatTakenError(4)


# Each with its status, where a framework alone answers 500.
STATUSES = {"crash": 500, "declared": 404, "declared-fault": 503, "time-out": 504, "dependency": 502}
