import inspect
import sys
from collections.abc import Sequence
from typing import Any, Unpack

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware as Layer
from starlette.middleware.cors import CORSMiddleware
from starlette.middleware.exceptions import ExceptionMiddleware
from starlette.requests import HTTPConnection, Request
from starlette.responses import Response
from starlette.types import ASGIApp

from .._core.model.category import is_error_status
from .._core.model.correlation import correlate
from .._transports.boundary import Decision, decide
from .._transports.exchange import Exchange
from .._transports.headers import Headers
from .._transports.http_answer import settle_own_answer, write_http
from .._transports.options import HttpOptions, check_options
from .asgi import Middleware, exchange_of
from .asgi_connection import (
    Connection,
    Receive,
    Scope,
    Send,
    Watch,
    announce_close,
    is_request,
    send_response,
    state_of,
)
from .fastapi_openapi import describe_validation
from .framework_errors import from_starlette

_PENDING = "errwire.pending"


def _validation_errors() -> tuple[type[Exception], ...]:
    fastapi = sys.modules.get("fastapi.exceptions")
    return (fastapi.RequestValidationError,) if fastapi else ()


def _exchange_of(request: HTTPConnection) -> Exchange:
    exchange = exchange_of(request.scope)
    exchange.request, exchange.recognise = request, lambda thrown: from_starlette(thrown, request)
    return exchange


async def _call(handler: Any, request: HTTPConnection, thrown: Exception) -> Any:
    is_async = inspect.iscoroutinefunction(handler)
    response = handler(request, thrown) if is_async else await run_in_threadpool(handler, request, thrown)
    return await response if inspect.isawaitable(response) else response


class _LastResort:
    """Answers what no handler took, as the application's handler for any failure would."""

    def __init__(self, own_handler: Any, cors: Sequence[Layer], options: HttpOptions) -> None:
        self._own_handler = own_handler
        self._cors = cors
        self._options = options

    async def own_response(self, thrown: Any, scope: Scope) -> Any:
        if self._own_handler is None or scope["type"] != "http":
            return None
        return await _call(self._own_handler, Request(scope), thrown)

    async def handle(self, request: Request, thrown: Exception) -> ASGIApp:
        """Starlette's handler for a crash. Starlette runs what it gives unless the response has started."""

        async def respond(scope: Scope, receive: Receive, send: Send) -> None:
            connection = Connection(scope, receive, send)
            decision = scope.pop(_PENDING, None)
            with correlate(connection.state.correlation_id):
                await self.answer(decision or decide(thrown, _exchange_of(request), self._options), connection)

        return respond

    async def answer(self, decision: Decision, connection: Connection) -> None:
        try:
            own = await self.own_response(decision.thrown, connection.scope)
        except Exception:
            await self._write(decision, connection, ())
            raise
        stated = getattr(own, "raw_headers", ())
        if own is not None and settle_own_answer(decision, getattr(own, "status_code", 500), stated):
            # Starlette passes on what this handler has answered. A declared error below 500 is no fault.
            connection.state.is_fault = decision.is_fault or own.status_code >= 500
            await own(connection.scope, connection.receive, connection.send_if_connected)
        else:
            await self._write(decision, connection, stated)

    async def _write(self, decision: Decision, connection: Connection, stated: Headers) -> None:
        decision.report()
        response = write_http(decision, self._options, stated, for_failure=True)
        if decision.is_fault:
            announce_close(response, connection.scope)

        async def respond(scope: Scope, receive: Receive, send: Send) -> None:
            await send_response(response, scope, send)

        # Without these headers a browser would keep the answer from the page that asked.
        app: ASGIApp = respond
        if self._cors and not decision.exchange.header("access-control-request-method"):
            for layer in reversed(self._cors):
                app = layer.cls(app, *layer.args, **layer.kwargs)
        await app(connection.scope, connection.receive, connection.send_if_connected)


class _OuterLayer(Middleware):
    """Stands outside the application's middleware, so that this meets each exception as before."""

    def __init__(self, app: ASGIApp, last_resort: _LastResort, is_debug: bool, options: HttpOptions) -> None:
        super().__init__(app, **options)
        self._last_resort = last_resort
        self._is_debug = is_debug

    def _exchange(self, scope: Scope) -> Exchange:
        return _exchange_of(Request(scope) if scope["type"] == "http" else HTTPConnection(scope))

    async def _fail(self, thrown: Exception, connection: Connection) -> None:
        has_started = connection.status != 0
        await super()._fail(thrown, connection)
        if has_started:
            await self._last_resort.own_response(thrown, connection.scope)

    async def _answer(self, decision: Decision, connection: Connection) -> None:
        # A fault goes on to Starlette's handler, since tracers record it on the way, and stop at the response.
        if decision.is_fault and connection.scope["type"] == "http" and not self._is_debug:
            connection.scope[_PENDING] = decision
        else:
            await self._last_resort.answer(decision, connection)


class _InnerLayer:
    """Sees the response before the application's middleware does."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if not is_request(scope):
            return await self.app(scope, receive, send)
        watch = Watch(scope, send)
        try:
            await self.app(scope, receive, watch.send)
        except Exception as thrown:
            watch.note_failure()
            if watch.is_complete:
                watch.state.late_failure = thrown
            raise
        # A mounted application has answered it, and this one's middleware may have work to roll back.
        if watch.state.settled is not None and not watch.state.is_fault:
            raise watch.state.settled


def _is_stock(handler: object) -> bool:
    return handler is None or getattr(handler, "__module__", None) == "fastapi.exception_handlers"


def _in_place_of(stock: Any, options: HttpOptions) -> Any:
    """A handler for the framework's own errors, which leaves redirects to the stock one."""

    async def answer(request: HTTPConnection, thrown: Exception) -> Any:
        state = state_of(request.scope)
        is_open_socket = request.scope["type"] == "websocket" and state.has_started
        if is_open_socket or (isinstance(thrown, HTTPException) and not is_error_status(thrown.status_code)):
            return await _call(stock, request, thrown)
        decision = decide(thrown, _exchange_of(request), options)
        decision.report()
        written = write_http(decision, options)
        state.answered_id = decision.correlation_id
        if request.scope["type"] == "websocket":
            state.denial = written
        response = Response(written.body, written.status)
        response.raw_headers = [(name.encode(), value.encode("latin-1")) for name, value in written.headers]
        return response

    return answer


def install(app: Starlette, **options: Unpack[HttpOptions]) -> None:
    """Makes a FastAPI or Starlette application a boundary. The hooks get its `Request`."""
    check_options(options)
    if app.middleware_stack is not None:
        raise RuntimeError("errwire must be installed before the application starts.")
    build = app.build_middleware_stack

    def answers_validation() -> bool:
        return all(_is_stock(app.exception_handlers.get(cls)) for cls in _validation_errors())

    # Handlers and middleware may be added after this call, so they are read when the application starts.
    def build_with_boundary() -> Any:
        own_layers, own_handlers = app.user_middleware, app.exception_handlers
        handlers: dict[Any, Any] = {key: it for key, it in own_handlers.items() if key not in (500, Exception)}
        last_resorts = [None, *(handler for key, handler in own_handlers.items() if key not in handlers)]
        for cls in (HTTPException, *_validation_errors()):
            if _is_stock(handlers.get(cls)):
                handlers[cls] = _in_place_of(handlers.get(cls) or ExceptionMiddleware(app).http_exception, options)
        cors = [it for it in own_layers if isinstance(it.cls, type) and issubclass(it.cls, CORSMiddleware)]
        last_resort = _LastResort(None if app.debug else last_resorts[-1], cors, options)
        handlers[Exception] = last_resort.handle
        outer = Layer(_OuterLayer, last_resort=last_resort, is_debug=app.debug, options=options)
        app.user_middleware = [outer, *own_layers, Layer(_InnerLayer)] if own_layers else [outer]
        app.exception_handlers = handlers
        try:
            return build()
        finally:
            app.user_middleware, app.exception_handlers = own_layers, own_handlers
            describe_validation(app, options.get("format"), answers_validation)

    app.build_middleware_stack = build_with_boundary  # type: ignore[method-assign]
    describe_validation(app, options.get("format"), answers_validation)
