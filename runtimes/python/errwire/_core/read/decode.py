from collections.abc import Sequence
from typing import Any

from ..model.application_error import ApplicationError
from ..model.catalog import Catalog
from ..values.json_text import parse_exactly
from ..values.limits import MAX_BYTES, TOO_LARGE, Refusal, exceeds
from .restore import restore, unreadable

NOT_JSON = "it is not JSON"


def parse(data: str | bytes | bytearray | memoryview) -> Any:
    """Raises a `Refusal` for what is too large, or is not JSON."""
    try:
        if exceeds(data, MAX_BYTES) if isinstance(data, str) else len(data) > MAX_BYTES:
            raise Refusal(TOO_LARGE)
        text = data if isinstance(data, str) else str(data, "utf-8", "replace")
        return parse_exactly(text.removeprefix("\ufeff"))
    except (ValueError, TypeError, RecursionError):
        raise Refusal(NOT_JSON) from None


def decode(data: str | bytes | bytearray | memoryview, *, catalogs: Sequence[Catalog] = ()) -> ApplicationError:
    """Restores an error from its JSON form. It never raises: what cannot be read gives `UnreadableError`."""
    try:
        source = parse(data)
    except Refusal as refusal:
        return unreadable(str(refusal))
    return restore(source, catalogs)


def from_description(description: object, *, catalogs: Sequence[Catalog] = ()) -> ApplicationError:
    """Like `decode`, for a description that is already parsed."""
    return restore(description, catalogs)
