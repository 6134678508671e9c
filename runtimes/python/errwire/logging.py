"""The correlation ID and whole errors in the records of `logging`."""

import logging

from ._core.model.correlation import correlation_id
from ._core.values.value import to_record
from ._core.values.walk import Walk
from ._transports.log import log_line, serialize_error
from ._transports.report import REPORT_MEMBERS

__all__ = ["CorrelationFilter", "JsonFormatter", "serialize_error"]

_NOT_EXTRA = {
    *vars(logging.LogRecord("", 0, "", 0, "", None, None)),
    "message",
    "asctime",
    "correlation_id",
    REPORT_MEMBERS,
}


class CorrelationFilter(logging.Filter):
    """Gives each record of a handler a `correlation_id`, which is `-` outside a request."""

    def filter(self, record: logging.LogRecord) -> bool:
        vars(record).setdefault("correlation_id", correlation_id() or "-")
        return True


class JsonFormatter(logging.Formatter):
    """Writes a record as one line of JSON, with the correlation ID, its `extra`, and its exception described."""

    def format(self, record: logging.LogRecord) -> str:
        if hasattr(record, REPORT_MEMBERS):
            return _line(record, {"logger": record.name, **getattr(record, REPORT_MEMBERS)})
        error = record.exc_info[1] if record.exc_info else None
        stated = getattr(record, "correlation_id", None) or correlation_id()
        members: dict[str, object] = {
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            "correlation_id": None if stated in (None, "-") else str(stated),
            "error": None if error is None else serialize_error(error),
            "stack_info": record.stack_info,
        }
        return _line(record, members)


def _line(record: logging.LogRecord, members: dict[str, object]) -> str:
    extra = to_record({name: value for name, value in vars(record).items() if name not in _NOT_EXTRA}, Walk())
    taken = {"time", *(name for name, value in members.items() if value is not None)}
    return log_line(record.created, members | {f"extra_{it}" if it in taken else it: extra[it] for it in extra})
