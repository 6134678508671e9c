"""Writes the usual error, a catalog's with plain details and no causes, without describing it first."""

from json.encoder import encode_basestring

from .application_error import ApplicationError
from .json_text import write_text
from .limits import MAX_INTEGER
from .walk import well_formed

_USUAL = frozenset({"message", "details", "correlation_id"})
_CONSTANT = ("category", "status", "code", "domain", "retryable", "retry_after_ms", "hint", "help_url")
_SHORT = 1 << 16


def head_of(cls: type[ApplicationError]) -> str:
    """The members that all errors of a class share, as the start of a JSON object."""
    members = {name: getattr(cls, name) for name in (*_CONSTANT, "severity", "visibility", "type")}
    return write_text({name: value for name, value in members.items() if value not in (None, "")})[:-1]


def quick_json(error: ApplicationError, head: str, stack: bool) -> str | None:
    """The internal view, or `None` where the error needs the general way."""
    state = error.__dict__
    if not _USUAL.issuperset(state) or error.__cause__ is not None or error.__context__ is not None:
        return None
    if stack and error.__traceback__ is not None:
        return None
    try:
        message = state["message"]
        entries = []
        for key, value in error.details.items():
            if type(value) is str:
                entries.append(f"{encode_basestring(key)}:{encode_basestring(value)}")
            elif type(value) is int and -MAX_INTEGER <= value <= MAX_INTEGER:
                entries.append(f"{encode_basestring(key)}:{value}")
            else:
                return None
        details = f',"details":{{{",".join(entries)}}}' if entries else ""
        correlation_id = error.correlation_id
        tail = f',"correlation_id":{encode_basestring(correlation_id)}}}' if correlation_id else "}"
        text = f'{head},"message":{encode_basestring(message)}{details}{tail}'
    except Exception:
        return None
    if len(text) > _SHORT or not message:
        return None
    return text if text.isascii() else well_formed(text)
