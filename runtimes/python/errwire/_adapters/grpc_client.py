from collections.abc import AsyncIterator, Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any, Self

import grpc

from .._core.foreign.call_context import note_call
from .._core.foreign.wrap import to_application_error
from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.correlation import correlation_id
from .._formats.read_status import read_status
from .._formats.rpc_status import STATUS_DETAILS, Status
from .._transports.exchange import REQUEST_ID, header_id
from .._transports.unanswered_rpc import unanswered_rpc


def from_rpc_error(error: grpc.RpcError, *, catalogs: Sequence[Catalog] = ()) -> ApplicationError:
    """Restores the error of a failed call, from any server. It never raises."""
    if not hasattr(error, "code"):
        return to_application_error(error)
    call: Any = error
    metadata = dict([*(call.initial_metadata() or ()), *(call.trailing_metadata() or ())])
    status = Status(call.code().value[0], call.details() or "", metadata.get(STATUS_DETAILS, b""))
    return unanswered_rpc(call) or read_status(status, metadata.get(REQUEST_ID), catalogs)


class _Call:
    """Stands in for a call of any kind, and raises the restored error where that raises an `RpcError`."""

    def __init__(self, call: Any, method: str | bytes, catalogs: Sequence[Catalog]) -> None:
        self._inner = call
        self._method = method.decode(errors="replace") if isinstance(method, bytes) else method
        self._catalogs = catalogs

    def __getattr__(self, name: str) -> Any:
        return getattr(self._inner, name)

    def _restore(self, failure: grpc.RpcError) -> ApplicationError:
        error = from_rpc_error(failure, catalogs=self._catalogs)
        note_call(error, "POST", self._method)
        return error

    @contextmanager
    def _restoring(self) -> Iterator[None]:
        try:
            yield
        except grpc.RpcError as failure:
            error = self._restore(failure)
            raise error from error.__cause__

    def add_done_callback(self, callback: Callable[[Any], object]) -> None:
        self._inner.add_done_callback(lambda _: callback(self))


class _SyncCall(_Call):
    def result(self, timeout: float | None = None) -> Any:
        with self._restoring():
            return self._inner.result(timeout)

    def exception(self, timeout: float | None = None) -> Any:
        failure = self._inner.exception(timeout)
        return self._restore(failure) if isinstance(failure, grpc.RpcError) else failure

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Any:
        with self._restoring():
            return next(self._inner)


class _AsyncCall(_Call):
    def __await__(self) -> Generator[Any, None, Any]:
        with self._restoring():
            return (yield from self._inner.__await__())

    async def __aiter__(self) -> AsyncIterator[Any]:
        with self._restoring():
            async for response in self._inner:
                yield response


# grpcio takes anything that is not one of its calls for a response.
for _kind in (grpc.aio.UnaryUnaryCall, grpc.aio.UnaryStreamCall, grpc.aio.StreamUnaryCall, grpc.aio.StreamStreamCall):
    _kind.register(_AsyncCall)


def _metadata_with_id(details: Any) -> list[tuple[str, str | bytes]]:
    metadata = list(details.metadata or ())
    current = header_id(correlation_id())
    return [*metadata, (REQUEST_ID, current)] if current and REQUEST_ID not in dict(metadata) else metadata


class _Interceptor(
    grpc.UnaryUnaryClientInterceptor,
    grpc.UnaryStreamClientInterceptor,
    grpc.StreamUnaryClientInterceptor,
    grpc.StreamStreamClientInterceptor,
):
    def __init__(self, catalogs: Sequence[Catalog]) -> None:
        self._catalogs = catalogs

    def _intercept(self, continuation: Any, client_call_details: Any, request: Any) -> Any:
        metadata = _metadata_with_id(client_call_details)
        # grpcio's own details are a named tuple, on which a later interceptor may count.
        if hasattr(client_call_details, "_replace"):
            details = client_call_details._replace(metadata=metadata)
        else:
            names = ("method", "timeout", "credentials", "wait_for_ready", "compression")
            given = {name: getattr(client_call_details, name, None) for name in names}
            details = SimpleNamespace(**given, metadata=metadata)
        return _SyncCall(continuation(details, request), details.method, self._catalogs)

    intercept_unary_unary: Any = _intercept
    intercept_unary_stream: Any = _intercept
    intercept_stream_unary: Any = _intercept
    intercept_stream_stream: Any = _intercept


def client_interceptors(*, catalogs: Sequence[Catalog] = ()) -> list[Any]:
    """For `grpc.intercept_channel`: calls send the correlation ID, and raise restored errors."""
    return [_Interceptor(catalogs)]


def async_client_interceptors(*, catalogs: Sequence[Catalog] = ()) -> list[Any]:
    """The same, as the `interceptors` of a channel of `grpc.aio`."""

    async def intercept(_: object, continuation: Any, details: Any, request: Any) -> _AsyncCall:
        metadata = grpc.aio.Metadata(*_metadata_with_id(details))
        return _AsyncCall(await continuation(details._replace(metadata=metadata), request), details.method, catalogs)

    # Such a channel uses each object for one kind of call alone.
    kinds = {
        "intercept_unary_unary": grpc.aio.UnaryUnaryClientInterceptor,
        "intercept_unary_stream": grpc.aio.UnaryStreamClientInterceptor,
        "intercept_stream_unary": grpc.aio.StreamUnaryClientInterceptor,
        "intercept_stream_stream": grpc.aio.StreamStreamClientInterceptor,
    }
    return [type("Interceptor", (base,), {method: intercept})() for method, base in kinds.items()]
