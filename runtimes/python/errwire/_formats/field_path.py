import contextlib
import re
from collections.abc import Iterable
from urllib.parse import unquote

_STRAY_PERCENT = re.compile("%(?![0-9A-Fa-f]{2})")


def join_path(segments: Iterable[object]) -> str:
    """A violation's `field`, such as `items[0].sku`, from the keys and indexes that lead to it."""
    return "".join(
        f"[{segment}]" if segment.isascii() and segment.isdigit() else f".{segment}" if at else segment
        for at, segment in enumerate(map(str, segments))
    )


def path_of_pointer(pointer: str) -> str:
    """The same from a JSON Pointer (RFC 6901), which may be written as a URI fragment."""
    if pointer.startswith("#"):
        pointer = pointer[1:]
        with contextlib.suppress(UnicodeError):
            pointer = pointer if _STRAY_PERCENT.search(pointer) else unquote(pointer, errors="strict")
    if not pointer.startswith("/"):
        return pointer
    return join_path(segment.replace("~1", "/").replace("~0", "~") for segment in pointer[1:].split("/"))
