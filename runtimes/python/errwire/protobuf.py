"""The binary form. It needs the extra `protobuf`; the message class is in `errwire.v1.error_pb2`."""

try:
    from ._formats.binary import decode_binary, encode_binary
    from ._formats.read_status import decode_status
except ModuleNotFoundError as missing:
    missing.add_note("errwire.protobuf needs its extra: install the package's path with [protobuf] behind it.")
    raise

__all__ = ["decode_binary", "decode_status", "encode_binary"]
