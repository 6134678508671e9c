from collections.abc import Sequence
from typing import Any, NamedTuple

from google.protobuf.descriptor import FieldDescriptor

from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.description import Audience, Description
from .._core.model.members import MEMBERS
from .._core.read.restore import restore, unreadable
from .._core.values.limits import MAX_BYTES, MAX_INTEGER, MAX_LEVELS, TOO_LARGE, TOO_MANY_LEVELS, Refusal
from .._core.write.describe import describe
from .._core.write.shed import shed
from ..v1.error_pb2 import ErrorDescription, Violation
from .protobuf_fields import DELIMITED, VARINT, Reader, delimited, tag_of, varint
from .struct import read_struct, write_struct


class _Field(NamedTuple):
    name: str
    tag: int
    type: int


class _Layout:
    """The field numbers of a message, from the compiled .proto."""

    def __init__(self, message: Any) -> None:
        is_delimited = (FieldDescriptor.TYPE_STRING, FieldDescriptor.TYPE_MESSAGE)
        fields = [
            _Field(field.name, tag_of(field.number, DELIMITED if field.type in is_delimited else VARINT), field.type)
            for field in message.DESCRIPTOR.fields
        ]
        self.by_name = {field.name: field for field in fields}
        self.by_tag = {field.tag: field for field in fields}


_DESCRIPTION = _Layout(ErrorDescription)
_ITEMS = {"causes": _DESCRIPTION, "violations": _Layout(Violation)}


def encode_binary(error: BaseException, *, audience: Audience = "internal", stack: bool = True) -> bytes:
    """Writes any exception as an `errwire.v1.ErrorDescription`. It never raises, and what it writes always decodes."""
    return shed(describe(error, audience, stack), write_binary, lambda data: len(data) <= MAX_BYTES, MAX_BYTES)


def decode_binary(data: bytes | bytearray | memoryview, *, catalogs: Sequence[Catalog] = ()) -> ApplicationError:
    """Restores an error from its binary form. It never raises: what cannot be read gives `UnreadableError`."""
    try:
        return restore(read_binary(data), catalogs)
    except Refusal as refusal:
        return unreadable(str(refusal))


def write_binary(description: Description) -> bytes:
    known = {name: value for name, value in description.items() if name in MEMBERS}
    if len(known) < len(description):
        known["extensions"] = {name: value for name, value in description.items() if name not in MEMBERS}
    return _write_message(known, _DESCRIPTION)


def _write_message(message: Description, layout: _Layout) -> bytes:
    parts = []
    for name, member in message.items():
        tag = layout.by_name[name].tag
        for value in member if isinstance(member, list) else (member,):
            if isinstance(value, str):
                parts.append(delimited(tag, value.encode()))
            elif isinstance(value, int):
                parts.append(varint(tag) + varint(value))
            elif name == "causes":
                parts.append(delimited(tag, write_binary(value)))
            else:
                content = _write_message(value, _ITEMS[name]) if name in _ITEMS else write_struct(value)
                parts.append(delimited(tag, content))
    return b"".join(parts)


def read_binary(data: bytes | bytearray | memoryview) -> Description:
    """Raises a `Refusal` for what is past a limit, or is no message."""
    try:
        if len(data) > MAX_BYTES:
            raise Refusal(TOO_LARGE)
        reader = Reader(bytes(data))
        return _read_message(reader, len(reader.data), _DESCRIPTION, 0)
    except (ValueError, IndexError, TypeError, RecursionError):
        raise Refusal("it is not a protobuf message") from None


def _read_message(reader: Reader, size: int, layout: _Layout, level: int) -> Description:
    if layout is _DESCRIPTION and level > MAX_LEVELS:
        raise Refusal(TOO_MANY_LEVELS)
    message: Description = {}
    if not size:
        return message
    for tag in reader.tags(size):
        if tag not in layout.by_tag:
            continue
        name, _, kind = layout.by_tag[tag]
        if name in _ITEMS:
            message.setdefault(name, []).append(_read_message(reader, reader.uint32(), _ITEMS[name], level + 1))
        elif name == "operations":
            message.setdefault(name, []).append(reader.text())
        elif kind == FieldDescriptor.TYPE_STRING:
            message[name] = reader.text()
        elif kind == FieldDescriptor.TYPE_MESSAGE:
            message[name] = read_struct(reader, message.get(name))
        elif kind == FieldDescriptor.TYPE_BOOL:
            message[name] = reader.varint() != 0
        else:
            number = reader.signed(32 if kind == FieldDescriptor.TYPE_INT32 else 64)
            message[name] = number if abs(number) <= MAX_INTEGER else str(number)
    extensions = message.pop("extensions", {})
    return message | {name: value for name, value in extensions.items() if name not in MEMBERS}
