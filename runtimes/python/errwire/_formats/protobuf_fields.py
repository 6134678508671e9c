"""The protobuf wire format.

The official parsers refuse ill-formed UTF-8 and stop at 100 levels of messages, which 64 levels of causes and 32 of
values exceed; only a switch for the whole process lifts that.
"""

from collections.abc import Iterator

VARINT, FIXED64, DELIMITED, START_GROUP, END_GROUP, FIXED32 = range(6)


def tag_of(field: int, wire_type: int) -> int:
    return field << 3 | wire_type


def varint(value: int) -> bytes:
    written = bytearray()
    while value > 0x7F:
        written.append(value & 0x7F | 0x80)
        value >>= 7
    written.append(value)
    return bytes(written)


def delimited(tag: int, content: bytes) -> bytes:
    size = len(content)
    return (bytes((tag, size)) if tag | size < 0x80 else varint(tag) + varint(size)) + content


class Reader:
    """Raises `ValueError` or `IndexError` for bytes that are no message."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.at = 0

    def varint(self) -> int:
        value = 0
        for shift in range(0, 70, 7):
            byte = self.data[self.at]
            self.at += 1
            value |= (byte & 0x7F) << shift
            if byte < 0x80:
                return value & 0xFFFF_FFFF_FFFF_FFFF
        raise ValueError("a varint is too long")

    def uint32(self) -> int:
        byte = self.data[self.at]
        if byte > 0x7F:
            return self.varint() & 0xFFFF_FFFF
        self.at += 1
        return byte

    def signed(self, bits: int) -> int:
        half = 1 << bits - 1
        return (self.varint() + half) % (2 * half) - half

    def take(self, size: int) -> bytes:
        self.at += size
        if self.at > len(self.data):
            raise ValueError("the bytes end within a field")
        return self.data[self.at - size : self.at]

    def text(self) -> str:
        return self.take(self.uint32()).decode("utf-8", "replace")

    def tags(self, size: int) -> Iterator[int]:
        """Gives each tag in the next `size` bytes, and skips the fields that the caller leaves unread."""
        end = self.at + size
        while self.at < end:
            tag = self._tag()
            start = self.at
            yield tag
            if self.at == start:
                self._skip(tag)
        if self.at > end:
            raise ValueError("a field runs past the end of its message")

    def _tag(self) -> int:
        start = self.at
        tag = self.uint32()
        size = self.at - start
        if tag < 8 or tag & 7 > FIXED32 or size > 5 or (size == 5 and self.data[start + 4] > 0x0F):
            raise ValueError("a tag is not valid")
        return tag

    def _skip(self, tag: int, levels: int = 100) -> None:
        wire_type = tag & 7
        if wire_type == VARINT:
            while self.take(1)[0] > 0x7F:
                pass
        elif wire_type == DELIMITED:
            self.take(self.uint32())
        elif wire_type in (FIXED64, FIXED32):
            self.take(8 if wire_type == FIXED64 else 4)
        elif wire_type == START_GROUP and levels:
            while (inner := self._tag()) != tag_of(tag >> 3, END_GROUP):
                self._skip(inner, levels - 1)
        else:
            raise ValueError("a group is not valid")
