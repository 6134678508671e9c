"""google.rpc.Status and its details as bytes. The protobuf library refuses a whole message for one ill-formed text."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from .._core.model.description import Description
from .._gen.read_rpc import RPC_MESSAGES
from .protobuf_fields import DELIMITED, VARINT, Reader, tag_of
from .rpc_details import Detail
from .rules import Field

STATUS_TYPE = "google.rpc.Status"

_ENTRY = [Field("key", "text"), Field("value", "text")]
_DURATION = [Field("seconds", "int"), Field("nanos", "int")]


def type_name_of(url: str) -> str:
    return url.rpartition("/")[2]


def unpack(data: bytes, type_name: str) -> Description | None:
    """The JSON form of a message, or `None` for bytes that are none."""
    try:
        return _read_message(Reader(data), len(data), RPC_MESSAGES[type_name])
    except (ValueError, IndexError):
        return None


def unpack_details(packed: Iterable[tuple[str, bytes]]) -> Iterator[Detail]:
    """Leaves out details of other types, and those that cannot be read."""
    for name, data in packed:
        if name in RPC_MESSAGES and name != STATUS_TYPE and (fields := unpack(data, name)) is not None:
            yield name, fields


def _read_message(reader: Reader, size: int, fields: Sequence[Field]) -> Description:
    message: Description = {}
    for tag in reader.tags(size):
        field = fields[(tag >> 3) - 1] if tag >> 3 <= len(fields) else None
        if not field or tag != tag_of(tag >> 3, VARINT if field.type == "int" else DELIMITED):
            continue
        value = _read_value(reader, field)
        if field.type == "map":
            message.setdefault(field.name, {})[value.get("key", "")] = value.get("value", "")
        elif field.type in ("strings", "messages"):
            message.setdefault(field.name, []).append(value)
        else:
            message[field.name] = value
    return message


def _read_value(reader: Reader, field: Field) -> Any:
    match field.type:
        case "text" | "strings":
            return reader.text()
        case "int":
            return reader.signed(64)
        case "bytes":
            return reader.take(reader.uint32())
        case "duration":
            parts = _read_message(reader, reader.uint32(), _DURATION)
            return f"{parts.get('seconds', 0)}.{parts.get('nanos', 0):09}s"
    return _read_message(reader, reader.uint32(), _ENTRY if field.type == "map" else field.fields)
