from collections.abc import Sequence

from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.category import category_of_grpc, closest_category
from .._core.model.description import Description
from .._core.read.restore import unreadable
from .._core.values.limits import MAX_BYTES, TOO_LARGE
from .binary import decode_binary
from .head import header_text
from .read_details import read_standard_details
from .refusal import refusal_of
from .response_headers import as_correlation_id
from .restore_foreign import restore_foreign
from .rpc_messages import STATUS_TYPE, type_name_of, unpack, unpack_details

DESCRIPTION_TYPE = "errwire.v1.ErrorDescription"


def read_status(
    received: tuple[int, str, bytes], correlation_id: object, catalogs: Sequence[Catalog]
) -> ApplicationError:
    """Restores the error of a call's code, message and `google.rpc.Status`. The transport's code wins."""
    code, message, data = received
    status = unpack(data, STATUS_TYPE)
    agreeing = status if status and status.get("code", 0) == code else {}
    sent_id = header_text(correlation_id) if isinstance(correlation_id, str) else ""
    return _restore(agreeing | {"code": code, "message": agreeing.get("message") or message}, sent_id, catalogs)


def decode_status(data: bytes | bytearray | memoryview, *, catalogs: Sequence[Catalog] = ()) -> ApplicationError:
    """Restores the error that the bytes of a `google.rpc.Status` stand for, wherever they came from."""
    if len(data) > MAX_BYTES:
        return unreadable(TOO_LARGE)
    status = unpack(bytes(data), STATUS_TYPE)
    return unreadable("it is not a protobuf message") if status is None else _restore(status, "", catalogs)


def _restore(status: Description, sent_id: str, catalogs: Sequence[Catalog]) -> ApplicationError:
    code = status.get("code", 0)
    packed = [(type_name_of(it.get("typeUrl", "")), it.get("value", b"")) for it in status.get("details", ())]
    draft = read_standard_details(unpack_details(packed))
    described = next((value for name, value in packed if name == DESCRIPTION_TYPE), None)
    if described is not None:
        whole = decode_binary(described, catalogs=catalogs)
        if closest_category(whole.category, whole.status).grpc == code and not refusal_of(whole, draft.get("code")):
            return whole
    transport = {
        "category": category_of_grpc(code) or "Unknown",
        "message": draft.get("message") or status.get("message"),
        "correlation_id": draft.get("correlation_id") or as_correlation_id(sent_id),
    }
    return restore_foreign(draft | transport, catalogs)
