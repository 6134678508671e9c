"""A service with one method of each kind, whose messages are plain bytes, and clients that call it."""

import asyncio
import inspect
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import grpc
from errwire.grpc import AsyncServerInterceptor, ServerInterceptor, async_client_interceptors, client_interceptors

KINDS = ("unary_unary", "unary_stream", "stream_unary", "stream_stream")


def _service(unary, stream):
    handlers = {
        kind: getattr(grpc, f"{kind}_rpc_method_handler")(stream if kind.endswith("stream") else unary)
        for kind in KINDS
    }
    return [grpc.method_handlers_generic_handler("test.Service", handlers)]


def _sync_service(handle):
    def stream(request, context):
        yield b"first"
        yield handle(context)

    return _service(lambda request, context: handle(context), stream)


def _async_service(handle):
    async def unary(request, context):
        result = handle(context)
        return await result if inspect.isawaitable(result) else result

    async def stream(request, context):
        yield b"first"
        yield await unary(request, context)

    return _service(unary, stream)


@contextmanager
def threaded(handle, plain=False, **options):
    with ThreadPoolExecutor(4) as pool:
        server = grpc.server(pool, _sync_service(handle), [] if plain else [ServerInterceptor(**options)])
        port = server.add_insecure_port("127.0.0.1:0")
        server.start()
        try:
            yield f"127.0.0.1:{port}"
        finally:
            server.stop(0).wait()


# grpcio serves asyncio from one loop for the life of a process.
_LOOP = asyncio.new_event_loop()
threading.Thread(target=_LOOP.run_forever, daemon=True).start()


def run(coroutine):
    return asyncio.run_coroutine_threadsafe(coroutine, _LOOP).result(30)


@contextmanager
def on_asyncio(handle, service=_async_service, **options):
    async def start():
        server = grpc.aio.server(handlers=service(handle), interceptors=[AsyncServerInterceptor(**options)])
        port = server.add_insecure_port("127.0.0.1:0")
        await server.start()
        return server, port

    server, port = run(start())
    try:
        yield f"127.0.0.1:{port}"
    finally:
        run(server.stop(0))


def sync_handlers_on_asyncio(handle, **options):
    return on_asyncio(handle, _sync_service, **options)


def start_call(channel, kind, metadata=None):
    request = iter([b""]) if kind.startswith("stream") else b""
    return getattr(channel, kind)(f"/test.Service/{kind}")(request, metadata=metadata, timeout=20)


def call_stock(address, kind="unary_unary", metadata=None, interceptors=()):
    with grpc.insecure_channel(address) as channel:
        result = start_call(grpc.intercept_channel(channel, *interceptors), kind, metadata)
        return list(result)[-1] if kind.endswith("stream") else result


def call(address, kind="unary_unary", metadata=None, catalogs=()):
    return call_stock(address, kind, metadata, client_interceptors(catalogs=catalogs))


def call_async(address, kind="unary_unary", metadata=None, catalogs=()):
    async def go():
        interceptors = async_client_interceptors(catalogs=catalogs)
        async with grpc.aio.insecure_channel(address, interceptors=interceptors) as channel:
            started = start_call(channel, kind, metadata)
            return [response async for response in started][-1] if kind.endswith("stream") else await started

    return run(go())
