"""One HTTP request or WebSocket, as it passes one of errwire's layers."""

from collections.abc import Awaitable, Callable, MutableMapping
from typing import Any

from .._transports.exchange import CORRELATION_HEADERS, REQUEST_ID, RequestState, correlation_id_of
from .._transports.headers import reader_of, with_one_id
from .._transports.http_answer import Response

Scope = MutableMapping[str, Any]
Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

_STATE = "errwire.state"
_REQUEST_ID = REQUEST_ID.encode()
_CORRELATION_NAMES = frozenset(name.encode() for name in CORRELATION_HEADERS)
_DENIAL = "websocket.http.response"
_STARTS = ("http.response.start", f"{_DENIAL}.start", "websocket.accept")
_BODIES = ("http.response.body", "http.response.pathsend", "http.response.zerocopysend", f"{_DENIAL}.body")


class _State(RequestState):
    has_started = False
    is_broken = False
    """Whether a failure has cut the body short."""
    late_failure: Exception | None = None
    """One that followed a complete response. `BaseHTTPMiddleware` swallows it in older versions of Starlette."""
    denial: Response | None = None
    """A handler's answer to a WebSocket, which older versions of Starlette do not send."""


def is_request(scope: Scope) -> bool:
    return scope["type"] in ("http", "websocket")


def header_in(scope: Scope, name: str) -> str:
    key = name.encode()
    sent = [line for line in scope.get("headers") or () if line[0].lower() == key]
    return reader_of(sent)(name) if sent else ""


def has_state(scope: Scope) -> bool:
    return _STATE in scope


def state_of(scope: Scope) -> _State:
    if _STATE not in scope:
        query = scope.get("query_string", b"").decode("latin-1")
        sent = [line for line in scope.get("headers") or () if line[0].lower() in _CORRELATION_NAMES]
        scope[_STATE] = _State(correlation_id_of(reader_of(sent) if sent else None, query))
    state: _State = scope[_STATE]
    return state


def announce_close(response: Response, scope: Scope) -> None:
    """A server drops the connection when it gets the exception, and would reset a request that reused it."""
    if scope["type"] == "http" and scope.get("http_version") == "1.1":
        response.headers.append(("connection", "close"))


async def send_response(response: Response, scope: Scope, send: Send) -> None:
    is_http = scope["type"] == "http"
    if not is_http and _DENIAL not in (scope.get("extensions") or ()):
        # The server then refuses the handshake with 403.
        return await send({"type": "websocket.close"})
    kind = "http.response" if is_http else _DENIAL
    headers = [(name.encode(), value.encode("latin-1")) for name, value in response.headers]
    await send({"type": f"{kind}.start", "status": response.status, "headers": headers})
    await send({"type": f"{kind}.body", "body": response.body})


class Watch:
    """Passes messages on as they are, and knows how far the response has come."""

    def __init__(self, scope: Scope, send: Send) -> None:
        self.scope = scope
        self.state = state_of(scope)
        self.status = 0
        self.is_complete = False
        self._send = send

    async def send(self, message: Message) -> None:
        self._note(message)
        await self._send(message)

    def _note(self, message: Message) -> None:
        kind = message["type"]
        if kind in _STARTS:
            self.status, self.state.has_started = message.get("status", 101), True
        elif kind == "websocket.close":
            self.status, self.is_complete = self.status or 403, True
        elif _ends_body(message):
            self.is_complete = True

    def note_failure(self) -> None:
        if self.status and not self.is_complete:
            self.state.is_broken = True


def _ends_body(message: Message) -> bool:
    return message["type"] in _BODIES and not message.get("more_body")


class Connection(Watch):
    """The server's side: it names the correlation ID, and notices a caller who hangs up."""

    def __init__(self, scope: Scope, receive: Receive, send: Send) -> None:
        super().__init__(scope, send)
        self._receive = receive
        self._held: Message | None = None

    async def receive(self) -> Message:
        message = await self._receive()
        # A server says the same of every request whose response is complete.
        if message["type"].endswith(".disconnect") and not self.is_complete:
            self.state.is_caller_gone = True
        return message

    async def send(self, message: Message) -> None:
        if message["type"] in _STARTS:
            own = (_REQUEST_ID, self.state.correlation_id.encode())
            message = {**message, "headers": with_one_id(message.get("headers") or (), own, self.state.answered_id)}
        elif self.state.is_broken and self.status and self._held is None and _ends_body(message):
            # Middleware may end a broken body as if it were whole, and only then raise.
            self._held = message
            return
        self._note(message)
        try:
            await self._send(message)
        except OSError:
            self.state.is_caller_gone = True
            raise

    async def send_if_connected(self, message: Message) -> None:
        self.state.is_broken = False
        try:
            await self.send(message)
        except OSError:
            return

    async def finish(self) -> None:
        """Sends what is left once the application has returned."""
        if self._held is not None:
            await self.send_if_connected(self._held)
        elif self.state.denial and not self.status:
            await send_response(self.state.denial, self.scope, self.send_if_connected)
