"""What Python's own traceback shows of an error."""

from __future__ import annotations

import re
import traceback
from collections.abc import Iterable
from types import FrameType, TracebackType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .application_error import ApplicationError

_CONTROLS = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_MAX_FRAMES = 200


class _Shown(str):
    """A note that restates members of its error, and so is not sent."""

    __slots__ = ()


def printable_lines(text: str) -> list[str]:
    """The lines of a text, with each control character shown as an escape."""
    return [_CONTROLS.sub(lambda match: f"\\u{ord(match[0]):04x}", line) for line in re.split(r"\r?\n", text)]


def format_stack(frames: TracebackType, last_line: str) -> str:
    # `walk_tb` gives no columns, which spares parsing each source line to underline a part of it.
    return format_frames(traceback.walk_tb(frames), last_line)


def format_frames(frames: Iterable[tuple[FrameType, int]], last_line: str) -> str:
    summary = traceback.StackSummary.extract(frames, limit=-_MAX_FRAMES)
    return f"Traceback (most recent call last):\n{''.join(summary.format())}{last_line}"


def worker_stack(error: BaseException) -> str | None:
    """The stack in a process pool's worker, which the pool passes off as the cause."""
    cause = error.__cause__
    is_stack = cause is not None and type(cause).__name__ in ("RemoteTraceback", "_RemoteTraceback")
    return str(cause).strip('"\n') if is_stack else None


def notes_of(error: object) -> list[str]:
    """The notes that code has added to an exception, as operations: the latest is the outermost."""
    notes = vars(error).get("__notes__") if isinstance(error, BaseException) else None
    if not isinstance(notes, list):
        return []
    return [note for note in reversed(notes) if isinstance(note, str) and not isinstance(note, _Shown)]


class PrintedNotes:
    """Fills `__notes__`, when a traceback first asks for them, with what the traceback would not show."""

    def __get__(self, error: ApplicationError | None, owner: object = None) -> list[str]:
        if error is None:
            raise AttributeError("__notes__")
        from .format_error import format_error  # It builds on this module.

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
        error.__notes__ = [_Shown(text) for text in texts]
        return error.__notes__
