import contextlib
import logging
import time
from typing import get_args

from .._core.application_error import ApplicationError
from .._core.description import Severity
from .._core.encode import to_description
from .exchange import Exchange
from .log import log_line
from .options import BoundaryOptions, ErrorReport

REPORT_MEMBERS = "errwire_report"
"""The attribute of a log record that holds a report's members."""

_LOGGER = logging.getLogger("errwire")
# Where logging is not set up, Python prints nothing below a warning.
_LEVELS = {"info": logging.WARNING, "warning": logging.WARNING, "error": logging.ERROR, "critical": logging.CRITICAL}


def _severity_of(error: ApplicationError, status: int, late: bool) -> Severity:
    own: Severity | None = next((known for known in get_args(Severity) if known == error.severity), None)
    if late:
        return "critical" if own == "critical" else "error"
    return own or ("error" if status >= 500 else "info")


def report(error: ApplicationError, status: int, exchange: Exchange, options: BoundaryOptions, late: bool) -> None:
    """Hands a failure to `on_error`, or to the default log. It never raises."""
    record = ErrorReport(
        error=error,
        severity=_severity_of(error, status, late),
        status=status,
        correlation_id=str(error.correlation_id),
        request_id=exchange.correlation_id,
        method=exchange.method,
        path=exchange.path,
    )
    if "on_error" in options:
        try:
            options["on_error"](record, exchange.request)
        except Exception as failure:
            # The failure would otherwise go unrecorded, and so would the broken hook.
            _write_log(record, failure)
    elif status >= 500 or record.severity in ("error", "critical"):
        _write_log(record, None)


def _write_log(record: ErrorReport, hook_failure: Exception | None) -> None:
    # There is nowhere left to report a broken log, and the caller still needs its answer.
    with contextlib.suppress(Exception):
        error = to_description(record.error)
        members: dict[str, object] = {
            "level": record.severity,
            "message": error["message"],
            "correlation_id": record.correlation_id,
            "request_id": None if record.request_id == record.correlation_id else record.request_id,
            "method": record.method,
            "path": record.path,
            "status": record.status,
            "error": error,
            "hook_error": None if hook_failure is None else to_description(hook_failure),
        }
        _LOGGER.log(_LEVELS[record.severity], log_line(time.time(), members), extra={REPORT_MEMBERS: members})
