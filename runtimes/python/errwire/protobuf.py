"""The binary form. It needs the extra `protobuf`; the message class is in `errwire.v1.error_pb2`."""

from ._formats.binary import decode_binary, encode_binary

__all__ = ["decode_binary", "encode_binary"]
