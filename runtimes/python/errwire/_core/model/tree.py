from collections.abc import Sequence

from ..values.limits import MAX_ERRORS
from .application_error import ApplicationError

MAX_SEARCH = 1 << 20
"""How many errors a search visits at most."""


def stated_causes_of(error: BaseException) -> Sequence[BaseException]:
    """The causes that a foreign exception was given on purpose: a group's members, and `__cause__`."""
    members = error.exceptions if isinstance(error, BaseExceptionGroup) else ()
    return _with_link(members, error.__cause__)


def causes_of(error: object) -> Sequence[BaseException]:
    """The direct causes of any exception."""
    if isinstance(error, ApplicationError):
        return error.causes
    if not isinstance(error, BaseException):
        return ()
    is_implicit = error.__cause__ is None and not error.__suppress_context__
    return _with_link(stated_causes_of(error), error.__context__ if is_implicit else None)


def _with_link(causes: Sequence[BaseException], link: BaseException | None) -> Sequence[BaseException]:
    return causes if link is None or any(link is cause for cause in causes) else (*causes, link)


def flat_causes_of(error: object) -> list[BaseException]:
    """The causes as they travel: a group without text gives way to its members. At most one past the limit."""
    flat: list[BaseException] = []
    groups = MAX_ERRORS
    pending = list(causes_of(error)[MAX_ERRORS::-1])
    while pending and len(flat) <= MAX_ERRORS:
        cause = pending.pop()
        if isinstance(cause, BaseExceptionGroup) and not cause.message and groups > 0:
            groups -= 1
            pending += causes_of(cause)[MAX_ERRORS::-1]
        else:
            flat.append(cause)
    return flat


def root_cause(error: BaseException) -> BaseException:
    """The end of the chain of first causes: the error itself where it has none."""
    seen = {id(error)}
    while len(seen) < MAX_SEARCH and (causes := causes_of(error)) and id(causes[0]) not in seen:
        error = causes[0]
        seen.add(id(error))
    return error


def foreign_original(error: object) -> BaseException | None:
    """The foreign exception that an error stands for, if it does."""
    while isinstance(error, ApplicationError):
        error = error._original
    return error if isinstance(error, BaseException) else None
