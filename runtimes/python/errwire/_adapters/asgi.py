import asyncio
import functools
import sys
from collections.abc import Awaitable, Callable
from typing import Unpack

from .._core.model.correlation import correlate
from .._transports.boundary import Decision, decide
from .._transports.exchange import Exchange
from .._transports.http_answer import write_http
from .._transports.options import HttpOptions, check_options
from .asgi_connection import (
    Connection,
    Receive,
    Scope,
    Send,
    announce_close,
    has_state,
    header_in,
    is_request,
    send_response,
    state_of,
)
from .cancellation import report_cancellation


def exchange_of(scope: Scope) -> Exchange:
    state = state_of(scope)
    header = functools.partial(header_in, scope)
    method = scope.get("method", "GET")
    return Exchange(scope, method, scope["path"], header, state.correlation_id, None, lambda: state.is_caller_gone)


class Middleware:
    """A boundary around any ASGI application. The hooks get the scope as the request."""

    def __init__(self, app: Callable[..., Awaitable[None]], **options: Unpack[HttpOptions]) -> None:
        check_options(options)
        self.app = app
        self._options = options

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if not is_request(scope):
            return await self.app(scope, receive, send)
        is_outermost = not has_state(scope)
        connection = Connection(scope, receive, send)
        state = connection.state
        with correlate(state.correlation_id):
            try:
                await self.app(scope, connection.receive, connection.send)
            except asyncio.CancelledError as thrown:
                if not connection.is_complete and thrown is not state.settled:
                    state.settle(thrown, is_fault=True)
                    report_cancellation(decide(thrown, self._exchange(scope), self._options), connection.status or 500)
                raise
            except Exception as thrown:
                await self._fail(thrown, connection)
                # Trackers, tracers and the server learn of a fault as they do without errwire. Only the server can
                # abort a response.
                if state.is_fault:
                    raise
                # Its traceback leads back here, and the circle would keep the request for the garbage collector.
                if is_outermost:
                    state.settled = None
            else:
                if not connection.is_complete:
                    await connection.finish()
                if connection.is_complete and state.late_failure is not None:
                    await Middleware._fail(self, state.late_failure, connection)

    def _exchange(self, scope: Scope) -> Exchange:
        return exchange_of(scope)

    async def _fail(self, thrown: Exception, connection: Connection) -> None:
        state = connection.state
        if thrown is state.settled and connection.status:
            return
        decision = decide(thrown, self._exchange(connection.scope), self._options)
        if connection.status:
            connection.note_failure()
            state.settle(thrown, decision.report_late(connection.status, connection.is_complete))
        else:
            state.settle(thrown, decision.is_fault)
            await self._answer(decision, connection)

    async def _answer(self, decision: Decision, connection: Connection) -> None:
        decision.report()
        response = write_http(decision, self._options)
        if decision.is_fault:
            # OpenTelemetry's middleware ends its span with the response, before the exception reaches it.
            if tracing := sys.modules.get("opentelemetry.trace"):
                tracing.get_current_span().record_exception(decision.thrown)
            announce_close(response, connection.scope)
        await send_response(response, connection.scope, connection.send_if_connected)
