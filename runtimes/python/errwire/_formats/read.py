import re
from collections.abc import Callable, Sequence

from .._core.application_error import ApplicationError
from .._core.catalog import Catalog
from .._core.category import is_error_status
from .._core.decode import parse
from .._core.description import Description
from .._core.limits import MAX_BYTES, TOO_LARGE, Refusal
from .._core.restore import restore
from .._core.sensitive import without_details
from .error_code_header import parse_error_code
from .google import read_google
from .problem import PROBLEM_JSON, from_problem, read_problem
from .refusal import refusal_of
from .retry_after import parse_retry_after
from .unread import as_correlation_id

HeaderReader = Callable[[str], str]
"""Gives a header by its name in lower case, or nothing where it is absent."""

_EXCERPT_LENGTH = 512
# Other APIs have a `category` too, but spell it as `VALIDATION_ERROR` or `validation`.
_PIP_CATEGORY = re.compile("[A-Z][a-z][A-Za-z]*")


def read_response(
    status: int, header: HeaderReader, body: bytes, catalogs: Sequence[Catalog], unreadable: str | None = None
) -> ApplicationError:
    """Restores the error that a response stands for. `unreadable` says why `body` is not the whole body."""

    def restore_answer(source: Description, foreign: bool) -> ApplicationError:
        if is_error_status(status) and (foreign or not source.get("status")):
            source["status"] = status
        _complete_by_headers(source, header, foreign)
        # A status outside 400-599 says nothing, and a description with nothing in it would be refused.
        if not any(map(source.get, ("category", "status", "code", "message"))):
            source["category"] = "Unknown"
        return restore(source, catalogs, foreign)

    reason = unreadable or (TOO_LARGE if len(body) > MAX_BYTES else None)
    media_type = header("content-type").partition(";")[0].strip().lower()
    read = None if reason else _read_body(body, media_type)
    if read:
        error = restore_answer(*read)
        reason = refusal_of(error, read[0].get("code"))
        if not reason:
            return error
    excerpt = body[: 4 * _EXCERPT_LENGTH + 3].decode("utf-8-sig", "replace")[:_EXCERPT_LENGTH]
    facts = {"body": without_details(excerpt), "content_type": header("content-type"), "unreadable": reason}
    return restore_answer({"context": {name: text for name, text in facts.items() if text}}, True)


def _read_body(data: bytes, media_type: str) -> tuple[Description, bool] | None:
    """The description, and whether it is foreign."""
    try:
        body = parse(data)
    except Refusal:
        return None
    # Google's streaming methods wrap their error in an array.
    if isinstance(body, list) and len(body) == 1:
        body = body[0]
    if not isinstance(body, dict):
        return None
    if isinstance(body.get("category"), str):
        is_problem = media_type == PROBLEM_JSON or ("detail" in body and "message" not in body)
        if isinstance(body.get("retryable"), bool):
            return from_problem(body) if is_problem and "message" not in body else body, False
        if not is_problem and _PIP_CATEGORY.fullmatch(body["category"]):
            return body, True
    draft = read_problem(body, media_type) or read_google(body)
    return (draft, True) if draft else None


def _complete_by_headers(source: Description, header: HeaderReader, foreign: bool) -> None:
    # Pip.Services 4 says `trace_id`, which the core reads only where `correlation_id` is absent.
    if not source.get("correlation_id") and not (foreign and source.get("trace_id")):
        sent = as_correlation_id(header("x-request-id")) or as_correlation_id(header("x-correlation-id"))
        source["correlation_id"] = sent or source.get("correlation_id")
    if source.get("retry_after_ms") is None:
        source["retry_after_ms"] = parse_retry_after(header("retry-after"), header("date"))
    identity = parse_error_code(header("x-error-code")) if foreign else None
    # A header that names another error than the body says nothing about this one.
    if identity and (source.get("code") or identity["code"]) == identity["code"]:
        source.update({name: source.get(name) or value for name, value in identity.items()})
