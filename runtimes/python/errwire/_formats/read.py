from collections.abc import Sequence

from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.category import is_error_status
from .._core.model.sensitive import without_details
from .._core.read.decode import parse
from .._core.read.lookup import declared_class
from .._core.read.restore import restore
from .._core.values.limits import MAX_BYTES, TOO_LARGE, Refusal
from .body import Body, read_body
from .head import Head
from .kinds import as_number
from .refusal import refusal_of
from .response_headers import complete_by_headers
from .restore_foreign import restore_foreign

_EXCERPT_LENGTH = 512


def read_response(
    head: Head, body: bytes, catalogs: Sequence[Catalog], unreadable: str | None = None
) -> ApplicationError:
    """Restores the error that a response stands for. `unreadable` says why `body` is not the whole body."""
    reason = unreadable or (TOO_LARGE if len(body) > MAX_BYTES else None)
    try:
        read = None if reason else read_body(parse(body), head)
    except Refusal:
        read = None
    if read:
        error = _restore_answer(read, head, catalogs)
        reason = refusal_of(error, read.source.get("code"))
        if not reason:
            return error
    excerpt = body[: 4 * _EXCERPT_LENGTH + 3].decode("utf-8-sig", "replace")[:_EXCERPT_LENGTH]
    facts = {"body": without_details(excerpt), "content_type": head.header("content-type"), "unreadable": reason}
    context = {name: text for name, text in facts.items() if text}
    return _restore_answer(Body({"context": context}, True), head, catalogs)


def _restore_answer(read: Body, head: Head, catalogs: Sequence[Catalog]) -> ApplicationError:
    source, foreign, declared_as = read
    if declared_as and declared_class(catalogs, None, declared_as):
        source.update(domain="", code=declared_as)
    if is_error_status(head.status) and (foreign or source.get("status") is None or as_number(source["status"]) == 0):
        source["status"] = head.status
    complete_by_headers(source, head, foreign)
    # A status outside 400-599 says nothing, and a description with nothing in it would be refused.
    if not any(map(source.get, ("category", "status", "code", "message"))):
        source["category"] = "Unknown"
    return restore_foreign(source, catalogs) if foreign else restore(source, catalogs)
