from typing import NamedTuple, TypeGuard

from .._gen.categories import ROWS


class Category(NamedTuple):
    name: str
    status: int
    code: str
    message: str
    retryable: bool
    pip: str
    """The category that Pip.Services is sent."""
    grpc: int
    from_grpc: bool
    from_statuses: tuple[int, ...]


CATEGORIES = {row[0]: Category(*row) for row in ROWS}

_BY_STATUS = {status: category for category in CATEGORIES.values() for status in category.from_statuses}
_BY_GRPC = {category.grpc: category for category in CATEGORIES.values() if category.from_grpc}


def closest_category(name: str | None, status: int = 0) -> Category:
    """The category of that name, else the one that the HTTP status stands for, else Unknown."""
    return (
        CATEGORIES.get(name or "")
        or _BY_STATUS.get(status)
        or CATEGORIES["BadRequest" if 400 <= status < 500 else "Unknown"]
    )


def category_of_grpc(code: int) -> Category:
    return _BY_GRPC.get(code) or CATEGORIES["Unknown"]


def is_error_status(status: object) -> TypeGuard[float]:
    return isinstance(status, int | float) and 400 <= status < 600 and status % 1 == 0
