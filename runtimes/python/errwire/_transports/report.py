import contextlib
import functools
import logging
import time
from typing import Any

from .._core.model.description import Severity
from .log import log_line, serialize_error
from .options import BoundaryOptions, ErrorReport

REPORT_MEMBERS = "errwire_report"
"""The attribute of a log record that holds a report's members."""

_LOGGER = logging.getLogger("errwire")
# Where logging is not set up, Python prints nothing below a warning.
_LEVELS = {"info": logging.WARNING, "warning": logging.WARNING, "error": logging.ERROR, "critical": logging.CRITICAL}


def is_wanted(status: int, severity: Severity, options: BoundaryOptions) -> bool:
    """A hook takes every failure, and the default log only what is serious."""
    return "on_error" in options or status >= 500 or severity in ("error", "critical")


def deliver(record: ErrorReport, request: object, options: BoundaryOptions) -> None:
    """Hands a failure to `on_error`, or to the default log. It never raises."""
    if "on_error" in options:
        try:
            options["on_error"](record, request)
        except Exception as failure:
            # The failure would otherwise go unrecorded, and so would the broken hook.
            _write_log(record, failure)
    else:
        _write_log(record, None)


def _write_log(record: ErrorReport, hook_failure: Exception | None) -> None:
    # There is nowhere left to report a broken log, and the caller still needs its answer.
    with contextlib.suppress(Exception):
        error = serialize_error(record.error)
        members: dict[str, object] = {
            "level": record.severity,
            "message": error["message"],
            "correlation_id": record.correlation_id,
            "request_id": None if record.request_id == record.correlation_id else record.request_id,
            "method": record.method,
            "path": record.path,
            "status": record.status,
            "error": error,
            "hook_error": None if hook_failure is None else serialize_error(hook_failure),
        }
        line = log_line(time.time(), members)
        _LOGGER.log(_LEVELS[record.severity], line, exc_info=record.thrown, extra={REPORT_MEMBERS: members})


@functools.cache
def _without_traceback(cls: type) -> type:
    return type(cls.__name__, (cls,), {"exc_text": property(lambda _: None, lambda _, text: None)})


def _keep_to_one_line(record: logging.LogRecord) -> bool:
    """A report names its exception, so that a tracker that reads logs counts the two once. The line has the stack."""
    if hasattr(record, REPORT_MEMBERS):
        cls: Any = type(record)
        record.__class__ = _without_traceback(cls)
    return True


_LOGGER.addFilter(_keep_to_one_line)
