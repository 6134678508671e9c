import asyncio
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import grpc
import pytest
from errwire.grpc import AsyncServerInterceptor, ServerInterceptor
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from opentelemetry.instrumentation.grpc import aio_server_interceptor, server_interceptor
from sentry_sdk.integrations.logging import LoggingIntegration
from testing.grpc_servers import run

from .differences import assert_same_headers, assert_same_traces
from .failures import fail
from .observers import Observers, sentry

Code = grpc.StatusCode
STATED = (("grpc-retry-pushback-ms", "-1"), ("x-limit", "9"), ("x-limit", "10"), ("x-trace-bin", b"\xff"))


def handle(seen, how, context):
    """Gives what is left to await."""
    seen.insert()
    seen.journal.append(isinstance(context, grpc.ServicerContext))
    context.set_trailing_metadata((*(context.trailing_metadata() or ()), *STATED))
    if how == "abort":
        return context.abort(Code.PERMISSION_DENIED, "No.")
    if how.startswith("code"):
        context.set_code(Code.ALREADY_EXISTS)
        return fail(how.removeprefix("code-"))
    return fail(how)


def handlers(unary, stream):
    methods = {
        "Unary": grpc.unary_unary_rpc_method_handler(unary),
        "Stream": grpc.unary_stream_rpc_method_handler(stream),
    }
    return [grpc.method_handlers_generic_handler("shop.Orders", methods)]


class Transactions(grpc.ServerInterceptor):
    def __init__(self, seen):
        self.seen = seen

    def intercept_service(self, continuation, details):
        handler = continuation(details)

        def unary(request, context):
            context.set_trailing_metadata([("x-region", "north")])
            with self.seen.transaction():
                return handler.unary_unary(request, context)

        def stream(request, context):
            with self.seen.transaction():
                yield from handler.unary_stream(request, context)

        return handler._replace(**{"unary_stream": stream} if handler.response_streaming else {"unary_unary": unary})


@contextmanager
def threaded(seen):
    class Pool(ThreadPoolExecutor):
        def submit(self, *args):
            future = super().submit(*args)
            future.add_done_callback(seen.finish)
            return future

    def unary(request, context):
        handle(seen, request.decode(), context)
        return b"done"

    def stream(request, context):
        yield b"first"
        yield unary(request, context)

    line = [] if seen.options is None else [ServerInterceptor(**seen.options)]
    with Pool(2) as pool:
        server = grpc.server(
            pool, handlers(unary, stream), [server_interceptor(seen.tracer), Transactions(seen), *line]
        )
        port = server.add_insecure_port("127.0.0.1:0")
        server.start()
        yield f"127.0.0.1:{port}"
        server.stop(0).wait()


@contextmanager
def on_asyncio(seen):
    async def unary(request, context):
        if request == b"wait":
            await context.send_initial_metadata([("waiting", "1")])
            await asyncio.Event().wait()
        with seen.transaction():
            if aborting := handle(seen, request.decode(), context):
                try:
                    await aborting
                except grpc.aio.AbortError:
                    seen.journal.append("aborted")
                    raise
        return b"done"

    async def stream(request, context):
        yield b"first"
        yield await unary(request, context)

    class Counting(grpc.aio.ServerInterceptor):
        async def intercept_service(self, continuation, details):
            asyncio.current_task().add_done_callback(seen.finish)
            return await continuation(details)

    async def start():
        line = [] if seen.options is None else [AsyncServerInterceptor(**seen.options)]
        interceptors = [Counting(), aio_server_interceptor(seen.tracer), *line]
        server = grpc.aio.server(handlers=handlers(unary, stream), interceptors=interceptors)
        port = server.add_insecure_port("127.0.0.1:0")
        await server.start()
        return server, port

    server, port = run(start())
    yield f"127.0.0.1:{port}"
    run(server.stop(0))


@pytest.fixture(scope="module", params=[threaded, on_asyncio])
def twins(request):
    # grpcio tells a tracker of a crash through its log.
    with sentry(integrations=[LoggingIntegration(event_level=40)]) as events, ExitStack() as stack:
        pair = [Observers(events, None), Observers(events, {})]
        addresses = [stack.enter_context(request.param(seen)) for seen in pair]
        yield [(stack.enter_context(grpc.insecure_channel(it)), seen) for it, seen in zip(addresses, pair, strict=True)]


def call(twin, method, how):
    channel, seen = twin
    started = channel.unary_stream(f"/shop.Orders/{method}")(how.encode(), timeout=20)
    responses = []
    try:
        responses.extend(started)
    except grpc.RpcError as failure:
        started = failure
    return started.code(), responses, started.trailing_metadata(), seen.take()


@pytest.mark.parametrize("method", ["Unary", "Stream"])
@pytest.mark.parametrize(
    ("how", "own_code"),
    [
        *((how, None) for how in ("well", "crash", "abort", "code", "code-crash")),
        ("declared", Code.NOT_FOUND),
        ("declared-fault", Code.UNAVAILABLE),
        ("time-out", Code.DEADLINE_EXCEEDED),
    ],
)
def test_a_call_ends_as_before(twins, method, how, own_code):
    (stock_code, stock_responses, stock_trailers, stock), (code, responses, trailers, ours) = (
        call(twin, method, how) for twin in twins
    )
    assert (code, responses) == (own_code or stock_code, stock_responses)
    assert_same_headers("rpc", stock_trailers, trailers, code != Code.OK)
    assert [value for name, value in trailers if name == "grpc-retry-pushback-ms"] == ["-1"]
    assert len(ours.reports) == (code != Code.OK)
    status = ours.reports[0].status if ours.reports else 200
    if status >= 500:
        # The tracer learns a code only from the context, where a crash states none and the boundary's answer does.
        stock.spans = [("ERROR", exceptions) for _, exceptions in stock.spans]
    assert_same_traces(stock, ours, status, own_code is None)
    assert len(ours.events) == (status >= 500 or how == "code-crash")


@pytest.mark.parametrize("twins", [on_asyncio], indirect=True)
def test_a_caller_who_cancels_is_no_fault(twins):
    channel, seen = twins[1]
    started = channel.unary_stream("/shop.Orders/Unary")(b"wait")
    started.initial_metadata()
    started.cancel()
    traces = seen.take()
    assert ([(it.status, it.severity) for it in traces.reports], traces.events) == ([(499, "info")], [])


@pytest.mark.parametrize("line", [[], [ServerInterceptor()]], ids=["stock", "errwire"])
def test_health_watchers_take_no_worker(line):
    with ThreadPoolExecutor(2) as pool:
        server, servicer = grpc.server(pool, interceptors=line), health.HealthServicer()
        health_pb2_grpc.add_HealthServicer_to_server(servicer, server)
        port = server.add_insecure_port("127.0.0.1:0")
        server.start()
        try:
            with grpc.insecure_channel(f"127.0.0.1:{port}") as channel:
                stub, states = health_pb2_grpc.HealthStub(channel), health_pb2.HealthCheckResponse
                watchers = [stub.Watch(health_pb2.HealthCheckRequest(), timeout=20) for _ in range(2)]
                assert [next(it).status for it in watchers] == [states.SERVING] * 2
                assert stub.Check(health_pb2.HealthCheckRequest(), timeout=5).status == states.SERVING
                servicer.set("", states.NOT_SERVING)
                assert [next(it).status for it in watchers] == [states.NOT_SERVING] * 2
                with pytest.raises(grpc.RpcError) as info:
                    stub.Check(health_pb2.HealthCheckRequest(service="other"), timeout=5)
                assert info.value.code() == Code.NOT_FOUND
        finally:
            server.stop(0).wait()
