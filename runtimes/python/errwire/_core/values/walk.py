import re

from .limits import MAX_BYTES, MAX_ERRORS, TOO_LARGE

ROOM = 4 * MAX_BYTES

_SURROGATE = re.compile("[\ud800-\udfff]")


class Walk:
    """What one pass over a tree of errors has used up, and what it met."""

    room = ROOM
    """Characters and values that may still be read. It bounds the work on input that is vast, or that
    shares its parts until it is, and is large enough that nothing within the limits uses it up."""
    errors = MAX_ERRORS
    """Errors that may still be taken."""
    cut = ""
    """Why something was left out, if it was."""


def take_text(value: object, walk: Walk) -> str:
    """Gives well-formed text, and nothing for what is not a string."""
    if not isinstance(value, str):
        return ""
    # A subclass, such as an enum, may print itself as something other than its text.
    text = value if type(value) is str else str.__str__(value)
    # One character past the limit is enough to show that it is past it.
    most = MAX_BYTES + 1 if walk.room > 0 else 256
    if len(text) > most:
        text = clip(text, most)
        walk.cut = TOO_LARGE
    walk.room -= len(text)
    return text if text.isascii() else well_formed(text)


def well_formed(text: str) -> str:
    return _SURROGATE.sub("\ufffd", text)


def clip(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
