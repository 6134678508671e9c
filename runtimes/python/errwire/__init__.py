"""Declare errors once, and get the same typed error back across the wire."""

from ._core.foreign.wrap import to_application_error, wrap
from ._core.model.application_error import ApplicationError
from ._core.model.catalog import Catalog, Translations
from ._core.model.correlation import correlate, correlation_id
from ._core.model.description import Audience, Severity, Violation
from ._core.model.tree import root_cause
from ._core.pickling import reduce_error as _reduce_error
from ._core.read.decode import decode, from_description
from ._core.read.find import find
from ._core.write.encode import encode, to_description
from ._core.write.format_error import format_error
from ._core.write.localize import localize, localize_hint
from ._core.write.traceback_notes import TracebackNotes as _TracebackNotes
from ._gen.category_errors import (
    AlreadyExistsError,
    BadRequestError,
    CancelledError,
    ConflictError,
    DataLossError,
    FailedInvocationError,
    FailedPreconditionError,
    FileError,
    ForbiddenError,
    InternalError,
    InvalidStateError,
    MisconfigurationError,
    NoResponseError,
    NotFoundError,
    OutOfRangeError,
    TooManyRequestsError,
    UnauthorizedError,
    UnavailableError,
    UnknownError,
    UnsupportedError,
)
from ._gen.category_errors import TimeoutError as TimeoutError
from ._gen.standard_errors import (
    DownstreamError,
    DownstreamTimeoutError,
    GoneError,
    MethodNotAllowedError,
    PayloadTooLargeError,
    QuotaExceededError,
    RateLimitedError,
    RequestTimeoutError,
    UnprocessableEntityError,
    UnreadableError,
    ValidationFailedError,
)
from ._transports.options import ErrorReport

# `TimeoutError` is left out, so that `import *` does not hide the builtin.
__all__ = [
    "AlreadyExistsError",
    "ApplicationError",
    "Audience",
    "BadRequestError",
    "CancelledError",
    "Catalog",
    "ConflictError",
    "DataLossError",
    "DownstreamError",
    "DownstreamTimeoutError",
    "ErrorReport",
    "FailedInvocationError",
    "FailedPreconditionError",
    "FileError",
    "ForbiddenError",
    "GoneError",
    "InternalError",
    "InvalidStateError",
    "MethodNotAllowedError",
    "MisconfigurationError",
    "NoResponseError",
    "NotFoundError",
    "OutOfRangeError",
    "PayloadTooLargeError",
    "QuotaExceededError",
    "RateLimitedError",
    "RequestTimeoutError",
    "Severity",
    "TooManyRequestsError",
    "Translations",
    "UnauthorizedError",
    "UnavailableError",
    "UnknownError",
    "UnprocessableEntityError",
    "UnreadableError",
    "UnsupportedError",
    "ValidationFailedError",
    "Violation",
    "correlate",
    "correlation_id",
    "decode",
    "encode",
    "find",
    "format_error",
    "from_description",
    "localize",
    "localize_hint",
    "root_cause",
    "to_application_error",
    "to_description",
    "wrap",
]

# These build on the class, so it cannot import them.
ApplicationError.__reduce__ = _reduce_error  # type: ignore[method-assign, assignment]
ApplicationError.__notes__ = _TracebackNotes()  # type: ignore[assignment]

# Tracebacks and pickles name a class by its module, and the private ones may move.
for _exported in (TimeoutError, *map(globals().get, __all__)):
    if isinstance(_exported, type):
        _exported.__module__ = __name__
