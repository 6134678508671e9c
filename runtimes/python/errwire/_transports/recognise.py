import sys

from .._core.foreign.classify import classify
from .._core.foreign.wrap import to_application_error
from .._core.model.application_error import ApplicationError
from .._core.model.category import category_of_grpc, closest_category, is_error_status
from .._core.model.copy import copy_with, operations_of
from .._core.model.tree import foreign_original
from .._core.read.restore import restore
from .._formats.retry_after import parse_retry_after
from .._gen.category_errors import CLASSES
from .client_error import from_client_error
from .exchange import Recogniser
from .headers import Headers, kept_lines, reader_of
from .unanswered_rpc import unanswered_rpc


def from_status(
    status: int, message: str = "", *, headers: Headers | None = None, cause: BaseException | None = None
) -> ApplicationError:
    """The error for a framework's HTTP status. It is internal, unless the boundary has the option `expose`.

    `message` is the text that the framework would show, and `headers` are sent with the answer. The error takes the
    type, the stack and the causes of `cause`, the framework's exception. A status outside 400-599 is Unknown.
    """
    category = closest_category(None, int(status) if is_error_status(status) else 0).name
    error = CLASSES[category](message, visibility="internal") if cause is None else classify(cause, category=category)
    if is_error_status(status):
        error.status = int(status)
    error._framework_text = str(message)
    error._stated_headers = kept_lines(headers, for_failure=True)
    error.retry_after_ms = parse_retry_after(reader_of(error._stated_headers)("retry-after"))
    return error


def recognise(thrown: BaseException, own: Recogniser | None) -> ApplicationError:
    """The error that an exception answers as at a boundary."""
    error = to_application_error(thrown)
    # Neither `wrap` nor a task group knows of frameworks, so they hide a framework's error.
    original = foreign_original(thrown) if error.category == "Unknown" else thrown
    while isinstance(original, BaseExceptionGroup) and len(original.exceptions) == 1:
        original = original.exceptions[0]
    if original is None or isinstance(original, ApplicationError):
        return error
    try:
        known = (own(original) if own else None) or _from_stock_status(original) or from_client_error(original)
    except Exception:
        # What only looks like a framework's error is answered as any other.
        return error
    if known is None or not isinstance(thrown, ApplicationError):
        return known or error
    return copy_with(known, operations=operations_of(thrown), context={**thrown.context, **known.context})


def _from_stock_status(thrown: BaseException) -> ApplicationError | None:
    """The error of a gRPC client without errwire's interceptors, by its code and text alone."""
    grpc = sys.modules.get("grpc")
    if grpc is None or not isinstance(thrown, grpc.RpcError):
        return None
    if not hasattr(thrown, "code"):
        # A server raises the bare class in a handler whose caller has gone.
        return classify(thrown, category="Cancelled")
    description = {"category": category_of_grpc(thrown.code().value[0]) or "Unknown", "message": thrown.details()}
    return unanswered_rpc(thrown) or restore(description, foreign=True)
