"""An exception's `__notes__`, which travel as its operations."""


class RestatedNote(str):
    """A note that restates members of its error, and so is not sent."""

    __slots__ = ()


def notes_of(error: object) -> list[str]:
    """The notes that code has added to an exception, as operations: the latest is the outermost."""
    notes = vars(error).get("__notes__") if isinstance(error, BaseException) else None
    if not isinstance(notes, list):
        return []
    return [note for note in reversed(notes) if isinstance(note, str) and not isinstance(note, RestatedNote)]
