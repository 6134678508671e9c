from collections.abc import Mapping
from typing import TypeVar, overload

from ..model.application_error import ApplicationError
from ..model.copy import copy_with, operations_of
from .answer import answer_of
from .classify import classify

_Error = TypeVar("_Error", bound=ApplicationError)


def to_application_error(error: BaseException) -> ApplicationError:
    """The error that any exception answers as. A foreign one is classified, and stays internal."""
    answer = answer_of(error)
    return classify(error) if answer is None else answer


@overload
def wrap(error: _Error, operation: str, context: Mapping[str, object] | None = None) -> _Error: ...
@overload
def wrap(error: BaseException, operation: str, context: Mapping[str, object] | None = None) -> ApplicationError: ...
def wrap(error: BaseException, operation: str, context: Mapping[str, object] | None = None) -> ApplicationError:
    """A copy of the error, of the same class, that says what the code was doing.

    Where both have a key of `context`, the value nearer to the failure stays.
    """
    inner = to_application_error(error)
    operations = operations_of(inner)
    wrapped = copy_with(
        inner,
        operations=(operation, *operations) if operation else operations,
        context={**(context or {}), **inner.context},
    )
    wrapped._original = error
    return wrapped
