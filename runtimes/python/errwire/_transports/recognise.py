import re
import sys
from collections.abc import Iterable

from .._core.application_error import ApplicationError
from .._core.category import category_of_grpc, closest_category, is_error_status
from .._core.classify import classify
from .._core.copy import amend, operations_of
from .._core.find import first_form
from .._core.restore import restore
from .._core.wrap import to_application_error
from .._formats.retry_after import parse_retry_after
from .exchange import Recognised, Recogniser

_HEADER_VALUE = re.compile("[ -~]+")


def framework_error(
    thrown: BaseException, category: str | None, status: float = 0, headers: Iterable[tuple[str, str]] = ()
) -> Recognised:
    """A framework's error in the category of its status or code. It stays internal, and keeps its stack and causes."""
    error = classify(thrown, category=closest_category(category, int(status)).name)
    asked = {name.lower(): str(value).strip() for name, value in headers if _HEADER_VALUE.fullmatch(str(value))}
    if is_error_status(status):
        error.status = int(status)
    error.retry_after_ms = parse_retry_after(asked.get("retry-after", ""))
    return Recognised(error, asked)


def recognise(thrown: BaseException, own: Recogniser | None) -> Recognised:
    """The error that an exception answers as at a boundary."""
    error = to_application_error(thrown)
    # Neither `wrap` nor a task group knows of frameworks, so they hide a framework's error.
    original = first_form(thrown) if error.category == "Unknown" else thrown
    while isinstance(original, BaseExceptionGroup) and len(original.exceptions) == 1:
        original = original.exceptions[0]
    if original is None or isinstance(original, ApplicationError):
        return Recognised(error, {})
    try:
        known = (own(original) if own else None) or _from_stock_status(original)
    except Exception:
        # What only looks like a framework's error is answered as any other.
        known = None
    if not known:
        return Recognised(error, {})
    if not isinstance(thrown, ApplicationError):
        return known
    return Recognised(amend(known.error, operations=operations_of(thrown), context=thrown.context), known.headers)


def _from_stock_status(thrown: BaseException) -> Recognised | None:
    """The error of a gRPC client without errwire's interceptors, by its code and text alone."""
    grpc = sys.modules.get("grpc")
    if grpc is None or not isinstance(thrown, grpc.RpcError):
        return None
    if not hasattr(thrown, "code"):
        # A server raises the bare class in a handler whose caller has gone.
        return framework_error(thrown, "Cancelled")
    description = {"category": category_of_grpc(thrown.code().value[0]) or "Unknown", "message": thrown.details()}
    return Recognised(restore(description, foreign=True), {})
