import contextvars
import inspect
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from typing import Any, Unpack

import grpc

from .._core.correlation import CURRENT, correlate
from .._transports.options import BoundaryOptions, check_options
from .grpc_call import Call, answer, correlation_id_of_call, raise_stated_status

_END = object()


def _guard(behavior: Any, streams: bool, path: str, options: BoundaryOptions) -> Any:
    """The behaviour behind a boundary. grpcio tells the four kinds of function apart, so the kind stays."""

    def unary(request: Any, context: Any) -> Any:
        call = Call(context, path, options)
        with correlate(correlation_id_of_call(call)):
            try:
                response = behavior(request, call)
                raise_stated_status(call)
                return response
            except Exception as thrown:
                return context.abort(*answer(call, thrown))

    def stream(request: Any, context: Any) -> Iterator[Any]:
        call = Call(context, path, options)
        # Each step may run in another thread.
        variables = contextvars.copy_context()
        variables.run(CURRENT.set, correlation_id_of_call(call))
        try:
            responses = iter(variables.run(behavior, request, call) or ())
            while (response := variables.run(next, responses, _END)) is not _END:
                yield response
            raise_stated_status(call)
        except Exception as thrown:
            # On an asyncio server, `abort` from this thread would race with the last response.
            variables.run(answer, call, thrown)

    # On asyncio each call has a task of its own, which the ID ends with.
    async def async_unary(request: Any, context: Any) -> Any:
        call = Call(context, path, options)
        CURRENT.set(correlation_id_of_call(call))
        try:
            response = await behavior(request, call)
            raise_stated_status(call)
            return response
        except Exception as thrown:
            await context.abort(*answer(call, thrown))

    async def async_stream(request: Any, context: Any) -> AsyncIterator[Any]:
        call = Call(context, path, options)
        CURRENT.set(correlation_id_of_call(call))
        try:
            async for response in behavior(request, call):
                yield response
            raise_stated_status(call)
        except Exception as thrown:
            await context.abort(*answer(call, thrown))

    if inspect.isasyncgenfunction(behavior):
        return async_stream
    return async_unary if inspect.iscoroutinefunction(behavior) else stream if streams else unary


def _guard_handler(handler: Any, path: str, options: BoundaryOptions) -> Any:
    if handler is None:
        return None
    kind = "_".join("stream" if it else "unary" for it in (handler.request_streaming, handler.response_streaming))
    behavior = _guard(getattr(handler, kind), handler.response_streaming, path, options)
    make = getattr(grpc, f"{kind}_rpc_method_handler")
    return make(behavior, handler.request_deserializer, handler.response_serializer)


class ServerInterceptor(grpc.ServerInterceptor):
    """A boundary for `grpc.server`. The hooks get the call's context as the request."""

    def __init__(self, **options: Unpack[BoundaryOptions]) -> None:
        check_options(options, BoundaryOptions.__optional_keys__)
        self._options = options

    def intercept_service(self, continuation: Callable[[Any], Any], handler_call_details: Any) -> Any:
        return _guard_handler(continuation(handler_call_details), handler_call_details.method, self._options)


class AsyncServerInterceptor(grpc.aio.ServerInterceptor):
    """A boundary for `grpc.aio.server`. The hooks get the call's context as the request."""

    def __init__(self, **options: Unpack[BoundaryOptions]) -> None:
        check_options(options, BoundaryOptions.__optional_keys__)
        self._options = options

    async def intercept_service(self, continuation: Callable[[Any], Awaitable[Any]], handler_call_details: Any) -> Any:
        return _guard_handler(await continuation(handler_call_details), handler_call_details.method, self._options)
