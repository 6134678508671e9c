import contextlib
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple
from urllib.parse import quote

from google.protobuf import json_format
from google.protobuf.message import DecodeError
from google.rpc import error_details_pb2, status_pb2

from .._core.application_error import ApplicationError
from .._core.catalog import Catalog
from .._core.category import category_of_grpc, closest_category
from .._core.description import Description
from .._core.limits import exceeds
from .._core.restore import restore
from .._core.shed import shed
from .binary import decode_binary, write_binary
from .refusal import refusal_of
from .rpc_details import Detail, read_standard_details, standard_details
from .unread import as_correlation_id

STATUS_DETAILS = "grpc-status-details-bin"

_DESCRIPTION_TYPE = "errwire.v1.ErrorDescription"
_MESSAGES = {
    f"google.rpc.{name}": getattr(error_details_pb2, name)
    for name in (
        *("ErrorInfo", "RetryInfo", "RequestInfo", "Help", "LocalizedMessage", "DebugInfo"),
        *("BadRequest", "PreconditionFailure", "QuotaFailure", "ResourceInfo"),
    )
}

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
            status.details.add().Pack(_MESSAGES[name](**fields), deterministic=True)
        if whole:
            status.details.add(type_url=f"type.googleapis.com/{_DESCRIPTION_TYPE}", value=write_binary(error))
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


def read_status(received: Status, correlation_id: object, catalogs: Sequence[Catalog]) -> ApplicationError:
    """Restores the error that a gRPC status stands for. The transport's code wins."""
    try:
        status = status_pb2.Status.FromString(received.details)
    except (DecodeError, ValueError):
        status = None
    if status is None or status.code != received.code:
        status = status_pb2.Status()
    packed = [(detail.type_url.rpartition("/")[2], detail.value) for detail in status.details]
    draft = read_standard_details(_unpack(packed))

    described = next((value for name, value in packed if name == _DESCRIPTION_TYPE), None)
    if described is not None:
        whole = decode_binary(described, catalogs=catalogs)
        agrees = closest_category(whole.category, whole.status).grpc == received.code
        if agrees and not refusal_of(whole, draft.get("code")):
            return whole
    transport = {
        "category": category_of_grpc(received.code) or "Unknown",
        "message": draft.get("message") or received.message or status.message,
        "correlation_id": draft.get("correlation_id") or as_correlation_id(correlation_id),
    }
    error = restore(draft | transport, catalogs, True)
    return restore(transport, catalogs, True) if refusal_of(error, draft.get("code")) else error


def _unpack(packed: Sequence[tuple[str, Any]]) -> Iterator[Detail]:
    for name, value in packed:
        if name in _MESSAGES:
            with contextlib.suppress(DecodeError, ValueError, json_format.Error):
                yield name, json_format.MessageToDict(_MESSAGES[name].FromString(value))
