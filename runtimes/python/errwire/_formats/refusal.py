from .._core.model.application_error import ApplicationError
from .._gen.standard_errors import UnreadableError


def refusal_of(restored: ApplicationError, sent_code: object) -> str | None:
    """Why a description was refused, if it was. A sender may itself answer with UNREADABLE_ERROR."""
    return restored.reason if isinstance(restored, UnreadableError) and sent_code != restored.code else None
