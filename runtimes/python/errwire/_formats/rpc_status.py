import math
from typing import NamedTuple
from urllib.parse import quote

from google.rpc import error_details_pb2, status_pb2

from .._core.model.category import closest_category
from .._core.model.description import Description
from .._core.values.limits import exceeds
from .._core.write.shed import shed
from .binary import write_binary
from .read_status import DESCRIPTION_TYPE
from .rpc_details import standard_details

STATUS_DETAILS = "grpc-status-details-bin"


# Java and C-core peers reset the stream above 8 KiB, and the caller then sees the wrong error.
_TRAILER_BUDGET = 7 * 1024
_LEAST_BUDGET = 2 * 1024
_TRAILER_NAMES = ("grpc-status", "grpc-message", STATUS_DETAILS, "x-request-id")
# HTTP/2 counts 32 bytes for each field. The code takes up to 2 more, and the correlation ID up to 128.
_FIXED_SIZE = sum(len(name) + 32 for name in _TRAILER_NAMES) + 2 + 128
_MAX_MESSAGE_BYTES = 512
_MAX_DESCRIBED_MESSAGE_BYTES = 2 * 1024


class Status(NamedTuple):
    code: int
    message: str
    details: bytes
    """The whole `google.rpc.Status`, as in `grpc-status-details-bin`."""


def write_status(
    description: Description, whole: bool, localized: tuple[str, str] | None, stated_size: int = 0
) -> Status:
    """A description as a `google.rpc.Status` that fits beside trailers of `stated_size`.

    `whole` adds the description itself.
    """
    budget = max(_TRAILER_BUDGET - stated_size, _LEAST_BUDGET)
    translation = localized and (localized[0], _cut_message(localized[1]))
    code = closest_category(description["category"], description["status"]).grpc

    def write(error: Description) -> Status:
        status = status_pb2.Status(code=code, message=_cut_message(error["message"]))
        for name, fields in standard_details(error, translation):
            message_class = getattr(error_details_pb2, name.removeprefix("google.rpc."))
            status.details.add().Pack(message_class(**fields), deterministic=True)
        if whole:
            status.details.add(type_url=f"type.googleapis.com/{DESCRIPTION_TYPE}", value=write_binary(error))
        return Status(code, status.message, status.SerializeToString())

    return shed(description, write, lambda status: _size_of(status) < budget, _MAX_DESCRIBED_MESSAGE_BYTES)


def trailer_size(name: str, value: str | bytes) -> int:
    return len(name) + 32 + (4 * math.ceil(len(value) / 3) if name.endswith("-bin") else len(value))


def _size_of(status: Status) -> int:
    return _FIXED_SIZE + len(quote(status.message, safe="")) + 4 * math.ceil(len(status.details) / 3)


def _cut_message(message: str) -> str:
    if not exceeds(message, _MAX_MESSAGE_BYTES):
        return message
    # The ellipsis takes three bytes.
    return message[:_MAX_MESSAGE_BYTES].encode()[: _MAX_MESSAGE_BYTES - 3].decode(errors="ignore") + "…"
