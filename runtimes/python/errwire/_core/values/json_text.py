"""JSON as every runtime reads and prints it."""

import json
import re
from collections.abc import Callable
from decimal import Decimal
from itertools import accumulate
from typing import Any, NoReturn

from .limits import MAX_INTEGER

_SPACE = re.compile(r"[ \t\n\r]*")
_NO_BRACKET = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[^"\[\]{}]+', re.DOTALL)
_STEP = {"[": 1, "{": 1, "]": -1, "}": -1}
# Deeper than anything within the limits, and far from where the scanner's recursion would end the process.
_SHALLOW = 256


def _integer(digits: str) -> int | str:
    if len(digits) < 16:
        return int(digits)
    return int(digits) if len(digits) < 18 and abs(int(digits)) <= MAX_INTEGER else digits


def _constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


_scan: Callable[[str, int], tuple[Any, int]] = vars(json.JSONDecoder(parse_int=_integer, parse_constant=_constant))[
    "scan_once"
]

write_text: Callable[[object], str] = json.JSONEncoder(
    ensure_ascii=False, separators=(",", ":"), check_circular=False
).encode


def parse_exactly(text: str) -> Any:
    """Strict JSON of any depth, with an integer beyond ±2^53 as a decimal string. Raises `ValueError`."""
    text = text.strip(" \t\n\r")
    try:
        value, end = _scan_deep(text) if len(text) > 2 * _SHALLOW and _is_deep(text) else _scan(text, 0)
    except (StopIteration, IndexError):
        raise ValueError("a value is missing") from None
    if end != len(text):
        raise ValueError("text follows the value")
    return value


def _is_deep(text: str) -> bool:
    if text.count("[") + text.count("{") <= _SHALLOW:
        return False
    steps = list(map(_STEP.__getitem__, _NO_BRACKET.sub("", text)))
    if sum(steps):
        raise ValueError("a bracket is not closed")
    return max(accumulate(steps), default=0) > _SHALLOW


def _skip(text: str, at: int) -> int:
    space = _SPACE.match(text, at) if text[at] in " \t\n\r" else None
    return space.end() if space else at


def _scan_deep(text: str) -> tuple[Any, int]:
    """Reads without recursion, so that a refusal can name the limit that the text is past."""
    top: list[Any] = []
    holders: list[Any] = [top]
    at = 0
    while True:
        holder = holders[-1]
        at = _skip(text, at)
        if type(holder) is dict:
            key, end = _scan(text, at) if text[at] == '"' else (None, at)
            at = _skip(text, end)
            if key is None or text[at] != ":":
                raise ValueError("a member has no name")
            at = _skip(text, at + 1)
        opens = text[at] in "[{"
        value, at = ([] if text[at] == "[" else {}, at + 1) if opens else _scan(text, at)
        if type(holder) is dict:
            holder[key] = value
        else:
            holder.append(value)
        if opens:
            holders.append(value)
            if text[_skip(text, at)] not in "]}":
                continue
        while len(holders) > 1:
            at = _skip(text, at) + 1
            if text[at - 1] == ",":
                break
            if text[at - 1] != ("}" if type(holders.pop()) is dict else "]"):
                raise ValueError("a bracket is not closed")
        else:
            return top[0], at


def print_number(number: float) -> str:
    """As ECMAScript prints a finite number."""
    if number == 0:
        return "0"
    text = repr(number)
    mantissa, _, exponent = text.partition("e")
    if not exponent:
        return text.removesuffix(".0")
    return f"{Decimal(text):f}" if -7 < int(exponent) < 21 else f"{mantissa}e{int(exponent):+}"


def canonical_json(value: object) -> str:
    """RFC 8785, which every language can write to the same bytes."""
    if isinstance(value, list):
        return f"[{','.join(map(canonical_json, value))}]"
    if isinstance(value, dict):
        keys = sorted(value, key=lambda key: key.encode("utf-16-be"))
        return f"{{{','.join(f'{write_text(key)}:{canonical_json(value[key])}' for key in keys)}}}"
    return print_number(value) if isinstance(value, float) else write_text(value)
