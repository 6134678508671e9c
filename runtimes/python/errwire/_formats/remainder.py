import re

from .._core.category import is_error_status
from .._core.description import Description
from .._core.members import is_delay
from .duration import parse_duration, parse_seconds
from .unread import Unread, as_correlation_id, as_identifier, fill, plain_name
from .violations import read_violations

_IDS = ("correlationid", "requestid", "traceid", "errorid")
_LINKS = ("helpurl", "documentationurl", "docurl", "docsurl", "moreinfo", "helplink")
_FIELD_ERRORS = ("violations", "errors", "fielderrors", "validationerrors", "invalidparams")
# Details are public, so whatever tells of a service's insides goes to the context.
_DEBUG_DATA = re.compile(
    r"stack|stacktrace|trace|traceback|backtrace|exception\w*|inner(error|exception)|debug\w*|causes?", re.ASCII
)


def with_remainder(draft: Description, members: Unread) -> Description:
    """Completes what a reader found with the members that it left: by their common names, or else as they are."""
    status = members.take(as_status, "status", "statuscode", "httpstatus")
    fill(draft, "status", lambda: status)
    fill(draft, "correlation_id", lambda: members.take(as_correlation_id, *_IDS))

    def says_nothing_new(value: object) -> bool | None:
        return (isinstance(value, str) and as_correlation_id(value) in (None, draft["correlation_id"])) or None

    for name in _IDS:
        members.take(says_nothing_new, name)
    fill(draft, "retryable", lambda: members.of_type(bool, "retryable"))
    fill(draft, "retry_after_ms", lambda: members.take(lambda it: it if is_delay(it) else None, "retryafterms"))
    fill(draft, "retry_after_ms", lambda: members.take(_as_delay, "retryafter", "retryafterseconds"))
    fill(draft, "hint", lambda: members.text("hint"))
    fill(draft, "help_url", lambda: members.text(*_LINKS))
    fill(draft, "violations", lambda: members.take(read_violations, *_FIELD_ERRORS))
    fill(draft, "details", lambda: members.of_type(dict, "details", "metadata", "meta"))
    rest = members.rest()
    debug = {key: rest.pop(key) for key in list(rest) if _DEBUG_DATA.fullmatch(plain_name(key))}
    return draft | {"details": rest | (draft["details"] or {}), "context": debug | (draft.get("context") or {})}


def as_status(value: object) -> int | None:
    """Some formats write the status as a string."""
    if isinstance(value, str) and len(value) == 3 and value.isascii() and value.isdigit():
        value = int(value)
    return int(value) if is_error_status(value) else None


def _as_delay(value: object) -> int | None:
    """Seconds, as in the header, or a Go duration."""
    text = as_identifier(value) or ""
    seconds = parse_seconds(text)
    return parse_duration(text) if seconds is None else seconds
