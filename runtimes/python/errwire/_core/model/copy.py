from typing import Any, TypeVar

from .application_error import ApplicationError, new_without_init, set_causes
from .notes import notes_of
from .stack import worker_stack

_Error = TypeVar("_Error", bound=ApplicationError)


def operations_of(error: ApplicationError) -> tuple[str, ...]:
    return (*notes_of(error), *error.operations)


def copy_with(error: _Error, **changes: Any) -> _Error:
    """A changed copy with the same class and stack. The original stays as it is."""
    copy = new_without_init(type(error), error.args)
    causes = changes.pop("causes", None) or error.causes
    state = copy.__dict__
    state.update(error.__dict__, operations=operations_of(error))
    state.pop("__notes__", None)
    state.update(changes)
    if worker_stack(error):
        copy._stack = error.stack_trace
    set_causes(copy, causes)
    # A copy is mostly raised while its original is being handled, and the original is not its cause.
    copy.__suppress_context__ = True
    copy._original = error
    return copy.with_traceback(error.__traceback__)
