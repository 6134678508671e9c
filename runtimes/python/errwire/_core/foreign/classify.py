import contextlib
import errno
import re

from ..._gen.category_errors import CLASSES
from ..model.application_error import ApplicationError, new_without_init, set_causes
from ..model.category import CATEGORIES
from ..model.notes import notes_of
from ..model.tree import causes_of, flat_causes_of
from ..values.limits import MAX_ERRORS, THREW
from ..values.message import render_value
from ..values.value import to_value
from ..values.walk import Walk
from .call_context import call_of
from .failed_call import is_client_error, what_happened
from .plain_fields import plain_fields_of

# Classes go by name, so that those of asyncio, httpx, requests and others are known without importing them.
_KINDS = [
    (category, frozenset(classes.split()), re.compile(codes))
    for category, classes, codes in [
        ("Timeout", "TimeoutError Timeout TimeoutException TimeoutExpired", "E[A-Z_]*TIMED?OUT"),
        ("Cancelled", "CancelledError KeyboardInterrupt", "ECANCELED"),
        ("Unavailable", "ConnectionError NetworkError gaierror IncompleteReadError", "E(CONN|HOST|NET)[A-Z]+|EPIPE"),
        (
            "FileError",
            "FileNotFoundError FileExistsError IsADirectoryError NotADirectoryError",
            "E(NOENT|ACCES|PERM|EXIST|ISDIR|NOTDIR|NOTEMPTY|MFILE|NOSPC|ROFS|BUSY|BADF|LOOP|IO|NAMETOOLONG)",
        ),
    ]
]


def text_of(error: object, walk: Walk | None = None) -> str:
    """The message of any exception."""
    try:
        if isinstance(error, BaseExceptionGroup):
            return error.message
        return str(error) if isinstance(error, BaseException) else render_value(to_value(error, walk or Walk()))
    except Exception:
        if walk:
            walk.cut = THREW
        return ""


def code_of(error: object) -> str:
    """A foreign error's own code, such as `ECONNREFUSED`."""
    try:
        # The resolver and OpenSSL put numbers of their own into `errno`.
        if isinstance(error, OSError) and error.errno and not _has_own_numbers(error):
            return errno.errorcode.get(error.errno, "")
        # An HTTP client's `code` is a status, and aiohttp warns of reading it.
        code = None if is_client_error(error) else getattr(error, "code", None)
    except Exception:
        return ""
    return code if isinstance(code, str) else ""


def _has_own_numbers(error: OSError) -> bool:
    # aiohttp copies the number of the error that it wraps.
    classes = (*type(error).__mro__, *(type(error.__cause__).__mro__ if is_client_error(error) else ()))
    return any(cls.__module__ in ("socket", "ssl") for cls in classes)


def _own_kind(error: object) -> tuple[str, str]:
    kind = _named_kind(error)
    if not isinstance(error, BaseException):
        return kind
    if kind[0] == "Cancelled" and any(isinstance(reason, TimeoutError) for reason in (error.__cause__, *error.args)):
        return "Timeout", ""
    if is_client_error(error):
        with contextlib.suppress(Exception):
            category, witness = what_happened(error)
            if category != kind[0]:
                return category, code_of(witness)
    return kind


def _named_kind(error: object) -> tuple[str, str]:
    code = code_of(error)
    names = [base.__name__ for base in type(error).__mro__]
    for category, classes, codes in _KINDS:
        if not classes.isdisjoint(names) or (code and codes.fullmatch(code)):
            return category, code
    return "Unknown", code


def _kind_of(error: object) -> tuple[str, str]:
    """An error that says nothing by itself takes the kind that its causes agree on."""
    kinds = []
    pending = [error]
    left = MAX_ERRORS
    while pending:
        current = pending.pop()
        kind = _own_kind(current)
        opens = kind == ("Unknown", "") and not isinstance(current, BaseExceptionGroup) and left >= 0
        causes = flat_causes_of(current) if opens and not is_client_error(current) else []
        left -= len(causes)
        if causes and not any(isinstance(cause, ApplicationError) for cause in causes):
            pending += reversed(causes)
        else:
            kinds.append(kind)
    return kinds[0] if all(category == kinds[0][0] for category, _ in kinds) else ("Unknown", "")


def classify(thrown: object, walk: Walk | None = None, category: str | None = None) -> ApplicationError:
    """States a foreign exception as an internal error. `category` is for one whose framework knows better."""
    category, code = (category, "") if category else _kind_of(thrown)
    message = text_of(thrown, walk) or CATEGORIES[category].message
    error = new_without_init(CLASSES[category], (message,))
    error.message = message
    error.code = code or error.code
    error.type = type(thrown).__name__
    error.visibility = "internal"
    error.operations = tuple(notes_of(thrown))
    fields = plain_fields_of(thrown)
    if call := call_of(thrown):
        fields["call"] = call
    if fields:
        error.context = fields
    error._original = thrown
    set_causes(error, causes_of(thrown))
    error.__suppress_context__ = True
    return error.with_traceback(thrown.__traceback__ if isinstance(thrown, BaseException) else None)
