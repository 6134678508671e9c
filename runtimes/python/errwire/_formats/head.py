import contextlib
import re
from collections.abc import Callable, Iterable

HeaderReader = Callable[[str], str]
"""Gives a header by its name in lower case, or nothing where it is absent."""

# HTTP allows these around a value, and no other white space.
BLANKS = " \t"
_MEDIA_TYPE = re.compile("[^; \t]*")


def header_text(value: str) -> str:
    """A value's bytes are UTF-8 where they are well formed, and else Latin-1, which is how clients give them."""
    value = value.strip(BLANKS)
    with contextlib.suppress(UnicodeError):
        return value.encode("latin-1").decode()
    return value


class Head:
    """What comes in front of a response's body."""

    def __init__(self, status: int = 0, lines: Iterable[tuple[str, str]] = ()) -> None:
        by_name: dict[str, list[str]] = {}
        for name, value in lines:
            by_name.setdefault(name.lower(), []).append(value)
        self.status = status
        self.headers = {name: header_text(", ".join(values)) for name, values in by_name.items()}
        self.media_type: str = _MEDIA_TYPE.findall(self.header("content-type"))[0].lower()

    def header(self, name: str) -> str:
        return self.headers.get(name, "")


NO_HEAD = Head()
