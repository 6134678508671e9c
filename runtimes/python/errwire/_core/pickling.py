import sys
from types import ModuleType
from typing import Any

from .model.application_error import ApplicationError, new_without_init
from .model.definition import Sent
from .model.notes import RestatedNote
from .read.restore import restore
from .write.encode import to_description


def reduce_error(error: ApplicationError) -> tuple[Any, ...]:
    """What a pickle holds. Python's own would lose the causes and the stack."""
    # Many foreign exceptions cannot be unpickled, and one that fails takes a whole process pool down.
    causes = tuple(
        cause if isinstance(cause, ApplicationError) else restore(to_description(cause)) for cause in error.causes
    )
    state = {
        **error.__dict__,
        "_original": None,
        "_stack": error.stack_trace,
        "_causes": causes,
        "__cause__": causes[0] if causes else None,
    }
    return new_without_init, (type(error), error.args), state


def _pickle_as(value: Any, module: str, name: str) -> None:
    value.__module__, value.__qualname__ = module, name
    sys.modules[module] = ModuleType(module)
    setattr(sys.modules[module], name, value)


# A pickle refers to these by the names that they had in errwire 1.0, so that each version reads those of the others.
_pickle_as(new_without_init, "errwire._core.application_error", "blank")
_pickle_as(Sent, "errwire._core.definition", "Sent")
_pickle_as(RestatedNote, "errwire._core.printed", "_Shown")
