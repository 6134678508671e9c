import re
from collections.abc import Iterable
from typing import Any, Protocol, TypeAlias

from .._formats.head import HeaderReader
from .._gen.headers import OF_BODY, OF_SUCCESS, OF_SUCCESS_ENDINGS
from .exchange import REQUEST_ID
from .options import TOKEN


class _HasItems(Protocol):
    def items(self) -> Iterable[tuple[Any, Any]]: ...


Headers: TypeAlias = _HasItems | Iterable[tuple[Any, Any]]
"""A mapping, any library's class of headers, or pairs. A name or a value may be bytes, and a value a list of lines."""

Lines: TypeAlias = list[tuple[str, str]]

_VALUE = re.compile("[\t -~\x80-\xff]*")
_SEVERAL = (list, tuple)


def _text(value: object) -> str:
    return value.decode("latin-1") if isinstance(value, bytes) else str(value)


def lines_of(headers: Headers | None) -> Lines:
    """Each line of the headers, with its name in lower case. What cannot be read has none."""
    lines = []
    try:
        given: Any = headers or ()
        for name, value in given.items() if hasattr(given, "items") else given:
            for line in value if isinstance(value, _SEVERAL) else (value,):
                if line is not None:
                    lines.append((_text(name).lower(), _text(line).strip(" \t")))
    except Exception:
        return lines
    return lines


def reader_of(headers: Headers | None) -> HeaderReader:
    values: dict[str, list[str]] = {}
    for name, value in lines_of(headers):
        values.setdefault(name, []).append(value)
    return lambda name: ", ".join(values.get(name, ()))


def kept_lines(headers: Headers | None, for_failure: bool) -> Lines:
    """The stated headers that go with a failure's answer. One that no server would send is left out."""
    return [
        (name, value)
        for name, value in lines_of(headers)
        if name not in OF_BODY
        and (for_failure or not (name in OF_SUCCESS or name.endswith(OF_SUCCESS_ENDINGS)))
        and TOKEN.fullmatch(name)
        and _VALUE.fullmatch(value)
    ]


def with_one_id(lines: Iterable[tuple[Any, Any]], own: tuple[Any, Any], answered_id: str | None) -> list[Any]:
    """A response's headers, as text or as bytes, with the line `own` where the service states no ID.

    Where the service has added its ID to an answer of errwire's, errwire's gives way.
    """
    result = list(lines)
    # Every response comes through here, and few names have that length.
    ids = [line for line in result if len(line[0]) == len(REQUEST_ID) and _text(line[0]).lower() == REQUEST_ID]
    if not ids:
        result.append(own)
    elif len(ids) > 1 and _text(ids[0][1]) == answered_id:
        result.remove(ids[0])
    return result
