from typing import TypeVar

from ..model.application_error import ApplicationError
from ..model.copy import copy_with
from ..model.definition import Sent
from ..model.details import write_details
from ..model.sensitive import join_marks
from ..model.tree import MAX_SEARCH, causes_of, foreign_original
from ..values.value import to_record
from ..values.walk import Walk
from .read_details import read_details

_Error = TypeVar("_Error", bound=BaseException)


def find(error: BaseException, cls: type[_Error] | tuple[type[_Error], ...]) -> _Error | None:
    """The first error of a class in the tree of causes, depth first. Any class will do, and so will a set.

    A generated one is also found where the error was restored without its catalog, or made by another copy of the
    generated module.
    """
    classes = cls if isinstance(cls, tuple) else (cls,)
    seen: set[int] = set()
    pending = [error]
    while pending and len(seen) < MAX_SEARCH:
        current = pending.pop()
        if id(current) in seen:
            continue
        seen.add(id(current))
        if isinstance(current, cls):
            return current
        if isinstance(current, ApplicationError):
            for candidate in (*(_retype(current, it) for it in classes), foreign_original(current)):
                if isinstance(candidate, cls):
                    return candidate
        pending += reversed(causes_of(current))
    return None


def _retype(error: ApplicationError, cls: type) -> ApplicationError | None:
    """The error as the generated class, if it has that identity and its details fit."""
    if not issubclass(cls, ApplicationError) or "_definition" not in vars(cls):
        return None
    definition = cls._definition
    if not definition.domain or error.domain != definition.domain:
        return None
    if error.code not in (definition.code, *definition.aliases):
        return None
    wire_details = to_record(write_details(error._definition, error.details), Walk())
    sent = error._sent or Sent(error.domain, error.code, wire_details)
    details = read_details(definition, sent.details, False)
    if details is None:
        return None
    inherited = ("category", "status", "retryable", "type", "hint", "help_url", "retry_after_ms", "severity")
    kept = {name: getattr(error, name) for name in (*inherited, "visibility")}
    mark = join_marks(error._sensitive, cls._sensitive)
    copy = copy_with(error, **kept, code=definition.code, details=details, _sent=sent, _sensitive=mark)
    copy.__class__ = cls
    return copy
