"""Declare errors once, and get the same typed error back across the wire."""

from ._core.application_error import ApplicationError
from ._core.catalog import Catalog, Translations
from ._core.correlation import correlate, correlation_id
from ._core.decode import decode, from_description
from ._core.description import Audience, Severity, Violation
from ._core.encode import encode, to_description
from ._core.find import find
from ._core.format_error import format_error
from ._core.localize import localize, localize_hint
from ._core.tree import root_cause
from ._core.wrap import to_application_error, wrap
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

# Tracebacks and pickles name a class by its module, and the private ones may move.
for _exported in (TimeoutError, *map(globals().get, __all__)):
    if isinstance(_exported, type):
        _exported.__module__ = __name__
