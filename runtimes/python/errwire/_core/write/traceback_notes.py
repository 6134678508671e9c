"""What Python's own traceback shows of an error, beyond its message and its first cause."""

from ..model.application_error import ApplicationError
from ..model.notes import RestatedNote
from .format_error import format_error, printable_lines


class TracebackNotes:
    """Fills `__notes__`, when a traceback first asks for them, with what the traceback would not show."""

    def __get__(self, error: ApplicationError | None, owner: object = None) -> list[str]:
        if error is None:
            raise AttributeError("__notes__")
        origin = None if error._is_callers_stack else error._stack
        sections = [("Raised in another process:", origin)] if origin else []
        sections += [("Also caused by:", format_error(cause)) for cause in error.causes[1:11]]
        if len(error.causes) > 11:
            sections.append(("Also caused by:", f"{len(error.causes) - 11} more"))
        texts = ["\n  ".join(printable_lines(f"while: {operation}")) for operation in error.operations]
        texts += ["\n  ".join([title, *printable_lines(text.rstrip())]) for title, text in sections]
        if not texts:
            raise AttributeError("__notes__")
        # `add_note` appends to the list that it is given, so the list has to stay.
        error.__notes__ = [RestatedNote(text) for text in texts]
        return error.__notes__
