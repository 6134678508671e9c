"""google.protobuf.Struct, straight from and to plain data."""

import struct
from typing import Any

from .._core.values.limits import MAX_INTEGER, MAX_VALUE_LEVELS, VALUE_TOO_DEEP, Refusal
from .protobuf_fields import DELIMITED, FIXED64, VARINT, Reader, delimited, tag_of

_ENTRY = _KEY = _ITEM = tag_of(1, DELIMITED)
_VALUE = tag_of(2, DELIMITED)
_NULL = tag_of(1, VARINT)
_NUMBER = tag_of(2, FIXED64)
_STRING = tag_of(3, DELIMITED)
_BOOLEAN = tag_of(4, VARINT)
_STRUCT = tag_of(5, DELIMITED)
_LIST = tag_of(6, DELIMITED)


def write_struct(record: dict[str, Any]) -> bytes:
    return b"".join(
        [
            delimited(_ENTRY, delimited(_KEY, key.encode()) + delimited(_VALUE, _write_value(value)))
            for key, value in record.items()
        ]
    )


def _write_value(value: object) -> bytes:
    if isinstance(value, str):
        return delimited(_STRING, value.encode())
    if isinstance(value, bool):
        return bytes((_BOOLEAN, value))
    if isinstance(value, int | float):
        return struct.pack("<Bd", _NUMBER, value)
    if isinstance(value, dict):
        return delimited(_STRUCT, write_struct(value))
    if isinstance(value, list):
        return delimited(_LIST, b"".join([delimited(_ITEM, _write_value(item)) for item in value]))
    return bytes((_NULL, 0))


def read_struct(reader: Reader, earlier: object, level: int = 1) -> dict[str, Any]:
    """Adds to `earlier`, since protobuf merges a message that comes twice."""
    if level > MAX_VALUE_LEVELS:
        raise Refusal(VALUE_TOO_DEEP)
    record = earlier if isinstance(earlier, dict) else {}
    for tag in reader.tags(reader.uint32()):
        if tag != _ENTRY:
            continue
        key, value = "", None
        for part in reader.tags(reader.uint32()):
            if part == _KEY:
                key = reader.text()
            elif part == _VALUE:
                value = _read_value(reader, value, level)
        record[key] = value
    return record


def _read_value(reader: Reader, value: Any, level: int) -> Any:
    for tag in reader.tags(reader.uint32()):
        if tag == _STRING:
            value = reader.text()
        elif tag == _NUMBER:
            (number,) = struct.unpack("<d", reader.take(8))
            # A Struct holds only doubles, and JSON would have given an `int`.
            value = int(number) if number.is_integer() and abs(number) <= MAX_INTEGER else number
        elif tag == _BOOLEAN:
            value = reader.varint() != 0
        elif tag == _STRUCT:
            value = read_struct(reader, value, level + 1)
        elif tag == _LIST:
            value = _read_list(reader, value, level + 1)
        elif tag == _NULL:
            value = None
    return value


def _read_list(reader: Reader, earlier: object, level: int) -> list[Any]:
    if level > MAX_VALUE_LEVELS:
        raise Refusal(VALUE_TOO_DEEP)
    items = earlier if isinstance(earlier, list) else []
    items += [_read_value(reader, None, level) for tag in reader.tags(reader.uint32()) if tag == _ITEM]
    return items
