from typing import Any

import errwire
import errwire.grpc
import errwire.http
import grpc
import httpx
from gen.billing_errors import AccountLockedError, PaymentDeclinedError, catalog
from google.protobuf import json_format, symbol_database
from google.protobuf.wrappers_pb2 import StringValue
from google.rpc import error_details_pb2  # noqa: F401 - it registers the standard details
from grpc_status import rpc_status

http = errwire.http.install(httpx.Client(trust_env=False, timeout=60), catalogs=[catalog])


def _fail(channel: grpc.Channel, call: dict[str, Any]) -> None:
    method = channel.unary_unary("/interop.Peer/Fail", StringValue.SerializeToString, StringValue.FromString)
    method(StringValue(value=call.get("request", "")), metadata=tuple(call.get("headers", {}).items()))


def send(call: dict[str, Any]) -> None:
    if call["via"] == "http":
        http.request(call.get("method", "GET"), call["target"], headers=call.get("headers"))
        return
    with grpc.insecure_channel(call["target"]) as channel:
        _fail(grpc.intercept_channel(channel, *errwire.grpc.client_interceptors(catalogs=[catalog])), call)


def send_stock(call: dict[str, Any]) -> object:
    """grpcio with its default limits, and grpcio-status, which refuses details whose code or message differ."""
    try:
        with grpc.insecure_channel(call["target"]) as channel:
            _fail(channel, call)
    except grpc.RpcError as error:
        status = rpc_status.from_call(error)
        details = {it.TypeName(): _unpacked(it) for it in status.details} if status else {}
        return {"code": error.code().value[0], "message": error.details(), "details": details}
    return None


def _unpacked(detail: Any) -> object:
    if not detail.TypeName().startswith("google.rpc."):
        return None
    return json_format.MessageToDict(symbol_database.Default().GetSymbol(detail.TypeName()).FromString(detail.value))


def restored(error: Exception) -> object:
    computed: list[object] = []
    if declined := errwire.find(error, PaymentDeclinedError):
        computed += [
            declined.amount + 1,
            round(declined.at.timestamp() * 1000),
            sum(declined.tries),
            not declined.final,
        ]
    if locked := errwire.find(error, AccountLockedError):
        computed.append(locked.account + 1)
    return {
        "type": type(error).__name__,
        "computed": [str(it).lower() for it in computed],
        "description": errwire.to_description(error),
    }
