from collections.abc import Awaitable, Callable, MutableMapping
from dataclasses import dataclass
from typing import Any, Unpack

from .._core.correlation import correlate
from .._transports.boundary import report_late
from .._transports.exchange import REQUEST_ID, Exchange, correlation_id_of
from .._transports.http_answer import answer_http
from .._transports.options import HttpOptions, check_options

Scope = MutableMapping[str, Any]
Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

_STATE = "errwire.state"
_REQUEST_ID = REQUEST_ID.encode()


@dataclass(slots=True)
class _State:
    """What all of errwire's layers around one request share."""

    correlation_id: str
    reported: bool = False
    broken: bool = False


def _header(scope: Scope, name: str) -> str:
    wanted = name.encode()
    return b", ".join([value for key, value in scope["headers"] if key.lower() == wanted]).decode("latin-1")


class Middleware:
    """A boundary around any ASGI application. The hooks get the scope as the request."""

    def __init__(self, app: Callable[..., Awaitable[None]], **options: Unpack[HttpOptions]) -> None:
        check_options(options)
        self.app = app
        self._options = options

    def _exchange(self, scope: Scope, correlation_id: str) -> Exchange:
        return Exchange(scope, scope["method"], scope["path"], lambda name: _header(scope, name), correlation_id)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        if _STATE not in scope:
            query = scope.get("query_string", b"").decode("latin-1")
            scope[_STATE] = _State(correlation_id_of(lambda name: _header(scope, name), query))
        state: _State = scope[_STATE]
        status, complete = 0, False

        async def send_with_id(message: Message) -> None:
            nonlocal status, complete
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = list(message.get("headers", ()))
                if all(name.lower() != _REQUEST_ID for name, _ in headers):
                    headers.append((_REQUEST_ID, state.correlation_id.encode()))
                message = {**message, "headers": headers}
            elif not message.get("more_body"):
                # Middleware between two layers may end a broken body as if it were whole.
                if state.broken:
                    return
                complete = True
            await send(message)

        with correlate(state.correlation_id):
            try:
                return await self.app(scope, receive, send_with_id)
            except Exception as thrown:
                exchange = self._exchange(scope, state.correlation_id)
                if status:
                    if not state.reported:
                        state.reported, state.broken = True, not complete
                        report_late(thrown, status, exchange, self._options)
                    # Only the server can abort a response.
                    raise
                answer = answer_http(thrown, exchange, self._options)
            headers = [(name.encode(), value.encode()) for name, value in answer.headers]
            await send({"type": "http.response.start", "status": answer.status, "headers": headers})
            await send({"type": "http.response.body", "body": answer.body})
