import asyncio
import contextlib
import contextvars
import functools
import inspect
import logging
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from typing import Any, Unpack

import grpc

from .._core.model.correlation import CURRENT, correlate
from .._transports.options import BoundaryOptions, check_options
from .grpc_call import AsyncContext, Call, Context

_END = object()
_GRPC_LOGGER = logging.getLogger("grpc._cython.cygrpc")


def _abort(call: Call, thrown: Exception, on_asyncio: bool) -> None:
    """Ends a call with the boundary's answer. A fault goes on as itself, to grpcio's log and to other interceptors."""
    code, message, is_fault = call.answer(thrown)
    # A threaded server takes the status as it has been set. On asyncio it would add the exception's text.
    if on_asyncio or not is_fault:
        call.context.abort(code, message)
    if is_fault:
        raise thrown


async def _abort_async(call: Call, thrown: Exception) -> None:
    code, message, is_fault = call.answer(thrown)
    try:
        await call.context.abort(code, message)
    except grpc.aio.BaseError:
        if not is_fault:
            raise
    if is_fault:
        raise thrown


def _guard(behavior: Any, streams: bool, start: Callable[[Any], Call], on_asyncio: bool) -> Any:
    """The behaviour behind a boundary. grpcio tells the kinds of function apart, so the kind stays."""

    def unary(request: Any, context: Any, *rest: Any) -> Any:
        call = start(context)
        with correlate(call.correlation_id):
            try:
                response = behavior(request, Context(call), *(_ending(call, send) for send in rest))
            except Exception as thrown:
                return _abort(call, thrown, on_asyncio)
            if not rest:
                call.answer_stated_status()
            return response

    def stream(request: Any, context: Any, *rest: Any) -> Any:
        # A non-blocking behaviour also gets a function that sends, and returns at once.
        return unary(request, context, *rest) if rest else responses_to(request, start(context))

    def responses_to(request: Any, call: Call) -> Iterator[Any]:
        # Each step may run in another thread.
        variables = contextvars.copy_context()
        variables.run(CURRENT.set, call.correlation_id)
        responses: Any = None
        try:
            responses = iter(variables.run(behavior, request, Context(call)) or ())
            while (response := variables.run(next, responses, _END)) is not _END:
                yield response
        except Exception as thrown:
            if not on_asyncio:
                variables.run(_abort, call, thrown, on_asyncio)
            # There `abort` from this thread would race with the last response, and an exception's text would be sent.
            if variables.run(call.answer, thrown)[2]:
                _GRPC_LOGGER.exception("Unexpected [%s] raised by [%s]", type(thrown).__name__, call.exchange.path)
        else:
            variables.run(call.answer_stated_status)
        finally:
            if inspect.isgenerator(responses):
                variables.run(responses.close)

    # On asyncio each call has a task of its own, which the ID ends with.
    async def async_unary(request: Any, context: Any) -> Any:
        call = start(context)
        CURRENT.set(call.correlation_id)
        try:
            response = await behavior(request, AsyncContext(call))
        except asyncio.CancelledError as thrown:
            call.report_cancellation(thrown)
            raise
        except Exception as thrown:
            return await _abort_async(call, thrown)
        call.answer_stated_status()
        return response

    async def async_stream(request: Any, context: Any) -> AsyncIterator[Any]:
        call = start(context)
        CURRENT.set(call.correlation_id)
        try:
            async with contextlib.aclosing(behavior(request, AsyncContext(call))) as responses:
                async for response in responses:
                    yield response
        except asyncio.CancelledError as thrown:
            call.report_cancellation(thrown)
            raise
        except Exception as thrown:
            await _abort_async(call, thrown)
        else:
            call.answer_stated_status()

    if inspect.isasyncgenfunction(behavior):
        return async_stream
    return async_unary if inspect.iscoroutinefunction(behavior) else stream if streams else unary


def _ending(call: Call, send: Callable[[Any], object]) -> Callable[[Any], object]:
    """A non-blocking behaviour ends its call by sending `None`."""

    def send_or_end(response: Any) -> object:
        if response is None:
            call.answer_stated_status()
        return send(response)

    return send_or_end


def _guard_handler(handler: Any, path: str, options: BoundaryOptions, on_asyncio: bool) -> Any:
    if handler is None:
        return None
    kind = "_".join("stream" if it else "unary" for it in (handler.request_streaming, handler.response_streaming))
    behavior = getattr(handler, kind)
    guarded = _guard(behavior, handler.response_streaming, lambda context: Call(context, path, options), on_asyncio)
    # grpcio reads how to run a behaviour from its attributes, which a callable object may have on its class.
    steering = ("experimental_non_blocking", "experimental_thread_pool")
    functools.update_wrapper(guarded, behavior, (*functools.WRAPPER_ASSIGNMENTS, *steering))
    if hasattr(handler, "_replace"):
        return handler._replace(**{kind: guarded})
    make = getattr(grpc, f"{kind}_rpc_method_handler")
    return make(guarded, handler.request_deserializer, handler.response_serializer)


class ServerInterceptor(grpc.ServerInterceptor):
    """A boundary for `grpc.server`. The hooks get the call's context as the request."""

    def __init__(self, **options: Unpack[BoundaryOptions]) -> None:
        check_options(options, BoundaryOptions.__optional_keys__)
        self._options = options

    def intercept_service(self, continuation: Callable[[Any], Any], handler_call_details: Any) -> Any:
        handler = continuation(handler_call_details)
        return _guard_handler(handler, handler_call_details.method, self._options, on_asyncio=False)


class AsyncServerInterceptor(grpc.aio.ServerInterceptor):
    """A boundary for `grpc.aio.server`. The hooks get the call's context as the request."""

    def __init__(self, **options: Unpack[BoundaryOptions]) -> None:
        check_options(options, BoundaryOptions.__optional_keys__)
        self._options = options

    async def intercept_service(self, continuation: Callable[[Any], Awaitable[Any]], handler_call_details: Any) -> Any:
        handler = await continuation(handler_call_details)
        return _guard_handler(handler, handler_call_details.method, self._options, on_asyncio=True)
