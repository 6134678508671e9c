import contextlib
import re
from collections.abc import Iterator
from itertools import islice
from types import MemberDescriptorType

from ..values.walk import clip

_MAX_FIELDS = 32
_MAX_TEXT = 1024
_LEFT_OUT = re.compile(
    r"^_|^(name|message|code|stack)\Z|(?i:passw|secret|token|key|auth|cookie|credential|url|uri)", re.ASCII
)


def plain_fields_of(error: object) -> dict[str, object]:
    """A foreign error's own numbers, booleans and texts. Never its objects: HTTP clients keep credentials there."""
    if isinstance(error, BaseException):
        with contextlib.suppress(Exception):
            plain = (
                (name, clip(value, _MAX_TEXT) if isinstance(value, str) else value)
                for name, value in _fields_of(error)
                if isinstance(value, str | int | float) and value != "" and not _LEFT_OUT.search(name)
            )
            return dict(islice(plain, _MAX_FIELDS))
    return {}


def _fields_of(error: BaseException) -> Iterator[tuple[str, object]]:
    yield from vars(error).items()
    # Slots, and the fields of a class written in C. Those of the builtins repeat the message, or hold whole inputs.
    for cls in type(error).__mro__:
        if cls.__module__ != "builtins":
            for name, member in vars(cls).items():
                if isinstance(member, MemberDescriptorType):
                    yield name, getattr(error, name, None)
