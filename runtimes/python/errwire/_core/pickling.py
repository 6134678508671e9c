from typing import Any

from .application_error import ApplicationError
from .encode import to_description
from .restore import restore


def state_of(error: ApplicationError) -> dict[str, Any]:
    """What a pickle holds. Python's own would lose the causes and the stack."""
    # Many foreign exceptions cannot be unpickled, and one that fails takes a whole process pool down.
    causes = tuple(
        cause if isinstance(cause, ApplicationError) else restore(to_description(cause)) for cause in error.causes
    )
    return {
        **error.__dict__,
        "_original": None,
        "_stack": error.stack_trace,
        "_causes": causes,
        "__cause__": causes[0] if causes else None,
    }
