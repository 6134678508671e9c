"""What a client tells the operator of the call that failed."""

import contextlib
import re
import sys
import traceback
from itertools import dropwhile

from ..model.application_error import ApplicationError
from ..model.stack import format_frames, format_stack
from .failed_call import is_client_error

_ADDRESS = re.compile(r"[?#].*|^(?:[a-z][a-z\d+.-]*:)?//(?:[^/?#]*@)?", re.IGNORECASE | re.DOTALL)
_NOTED = "_errwire_call"
_PACKAGE = __name__.partition("_core.")[0]


def _describe_call(method: object, url: object) -> str:
    """A query and credentials are often secrets."""
    return f"{str(method or '').upper()} {_ADDRESS.sub('', str(url))}".strip()


def note_call(error: BaseException, method: object, url: object) -> None:
    """Names the call on an error that a client has just made. A foreign one keeps it for when it is classified."""
    call = _describe_call(method, url)
    if not isinstance(error, ApplicationError):
        # A redirect is a call within a call, and the inner one has been noted.
        vars(error).setdefault(_NOTED, call)
        return
    _add_call(error, call)
    if error.remote and not error._stack:
        frames = traceback.walk_stack(sys._getframe())
        outside = dropwhile(lambda it: it[0].f_globals.get("__name__", "").startswith(_PACKAGE), frames)
        error._stack = format_frames(reversed(list(outside)), f"{type(error).__name__}: {error.message}")
        error._is_callers_stack = True


def note_call_of(error: ApplicationError, thrown: BaseException) -> None:
    """The same for an error that stands for a client's own exception. That is no cause, since its text has the query."""
    if call := call_of(thrown):
        _add_call(error, call)
    if not error._stack and thrown.__traceback__:
        error._stack = format_stack(thrown.__traceback__, f"{type(error).__name__}: {error.message}")
        error._is_callers_stack = True


def _add_call(error: ApplicationError, call: str) -> None:
    further = error.context.get("call")
    error.context = {**error.context, "call": f"{call} -> {further}" if further and isinstance(further, str) else call}


def call_of(error: object) -> str | None:
    """What was called, where a foreign error is an HTTP client's and knows it."""
    if not isinstance(error, BaseException):
        return None
    known = vars(error)
    with contextlib.suppress(Exception):
        if _NOTED in known or not is_client_error(error):
            return known.get(_NOTED)
        # httpx, requests and aiohttp each hold the request under a name of their own.
        if request := known.get("_request") or known.get("request") or known.get("request_info"):
            return _describe_call(request.method, request.url)
        if type(error).__module__ == "urllib.error" and "url" in known:
            return _describe_call("", known["url"])
        # urllib3 knows no method, and aiohttp's connector only the host.
        if origin := known.get("pool") or known.get("_conn_key"):
            path = known.get("url") or ""
            return _describe_call("", path if "://" in path else f"{origin.host}:{origin.port}{path}")
    return None
