"""Writes the usual error, a catalog's with plain details and no causes, without describing it first."""

from json.encoder import encode_basestring

from ..model.application_error import ApplicationError
from ..values.limits import MAX_INTEGER
from ..values.walk import well_formed

_USUAL = frozenset({"message", "details", "correlation_id"})
_SHORT = 1 << 16


def quick_json(error: ApplicationError, start: str, stack: bool) -> str | None:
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
        text = f'{start},"message":{encode_basestring(message)}{details}{tail}'
    except Exception:
        return None
    if len(text) > _SHORT or not message:
        return None
    return text if text.isascii() else well_formed(text)
