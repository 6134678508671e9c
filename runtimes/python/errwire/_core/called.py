"""What a client tells the operator of the call that failed."""

import contextlib
import re
import sys
import traceback
from itertools import dropwhile

from .application_error import ApplicationError
from .printed import format_frames, notes_of

_ADDRESS = re.compile(r"(?:(?:[a-z][a-z\d+.-]*:)?//(?:[^/?#]*@)?)?([^?#]*)", re.IGNORECASE)


def note_call(error: BaseException, method: str, url: str) -> None:
    """Names the call, without its query and credentials, as the first operation of an error that a client just made."""
    address = _ADDRESS.match(url)
    operation = " ".join(filter(None, ("call", method.upper(), address and address[1])))
    if not isinstance(error, ApplicationError):
        # A redirect is a call within a call, and the inner one has been noted.
        if not any(note.startswith("call ") for note in notes_of(error)):
            with contextlib.suppress(Exception):
                error.add_note(operation)
        return
    error.operations = (operation, *error.operations)
    if error.remote and not error._stack:
        frames = traceback.walk_stack(sys._getframe())
        outside = dropwhile(lambda it: it[0].f_globals.get("__name__", "").startswith("errwire."), frames)
        error._stack = format_frames(reversed(list(outside)), f"{type(error).__name__}: {error.message}")
        error._is_callers_stack = True
