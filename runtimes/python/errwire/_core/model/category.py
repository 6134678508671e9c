from typing import NamedTuple, TypeGuard

from ..._gen.categories import ROWS


class Category(NamedTuple):
    name: str
    status: int
    code: str
    message: str
    retryable: bool
    pip: str
    """The category that Pip.Services is sent."""
    grpc: int
    grpc_name: str
    from_grpc: bool
    from_statuses: tuple[int, ...]


CATEGORIES = {row[0]: Category(*row) for row in ROWS}

_BY_STATUS = {status: category for category in CATEGORIES.values() for status in category.from_statuses}
_BY_GRPC: dict[object, str] = {
    code: it.name for it in CATEGORIES.values() if it.from_grpc for code in (it.grpc, it.grpc_name)
}


def closest_category(name: str | None, status: int = 0) -> Category:
    """The category of that name, else the one that the HTTP status stands for, else Unknown."""
    return (
        CATEGORIES.get(name or "")
        or _BY_STATUS.get(status)
        or CATEGORIES["BadRequest" if 400 <= status < 500 else "Unknown"]
    )


def category_of_grpc(code: float | str) -> str | None:
    """The category of a gRPC code, which is given by its number or by its name."""
    return _BY_GRPC.get(code)


def is_error_status(status: object) -> TypeGuard[float]:
    return isinstance(status, (int, float)) and 400 <= status < 600 and status % 1 == 0
