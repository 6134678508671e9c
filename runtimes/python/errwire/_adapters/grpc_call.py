"""One call on a gRPC server, whether that is threaded or runs on asyncio."""

from collections.abc import Iterable
from typing import Any, NoReturn

import grpc

from .._core.foreign.answer import answer_of
from .._core.foreign.classify import classify
from .._core.model.application_error import ApplicationError
from .._core.model.category import category_of_grpc
from .._formats.rpc_status import STATUS_DETAILS, Status, trailer_size, write_status
from .._transports.boundary import Decision, decide
from .._transports.exchange import REQUEST_ID, Exchange, correlation_id_of
from .._transports.headers import reader_of
from .._transports.options import BoundaryOptions
from .cancellation import report_cancellation

_CODES = {code.value[0]: code for code in grpc.StatusCode}
_PUSHBACK = "grpc-retry-pushback-ms"

Trailers = tuple[tuple[str, str | bytes], ...]


class AbortError(Exception):
    """A status that a handler states through its context."""


def status_of(decision: Decision, stated_size: int = 0) -> Status:
    localized = decision.localized if decision.exchange.header("accept-language") else None
    # The status keeps the default message, and has the other in a detail of its own. A hint has one place.
    description = decision.description | ({"hint": localized.hint} if localized and localized.hint else {})
    translation = (localized.locale, localized.message) if localized else None
    return write_status(description, decision.audience == "internal", translation, stated_size)


class Call:
    """What a handler has stated so far, and the boundary's answer to it."""

    def __init__(self, context: Any, path: str, options: BoundaryOptions) -> None:
        header = reader_of(context.invocation_metadata())
        self.context = context
        self.options = options
        self.correlation_id = correlation_id_of(header)
        self.exchange = Exchange(context, "POST", path, header, self.correlation_id, self._recognise)
        self.code = grpc.StatusCode.OK
        self.details = ""
        self.abortion: BaseException | None = None
        # An interceptor in front of this one may have stated some. A thread's context on asyncio cannot tell.
        self.state_trailers(context.trailing_metadata() if hasattr(context, "trailing_metadata") else ())

    def state_trailers(self, trailers: Iterable[tuple[str, str | bytes]] | None) -> None:
        self.trailers: Trailers = tuple(trailers or ())
        own = () if REQUEST_ID in dict(self.trailers) else ((REQUEST_ID, self.correlation_id),)
        self.context.set_trailing_metadata((*self.trailers, *own))

    def state_code(self, code: grpc.StatusCode | int) -> None:
        # On asyncio grpcio also takes a number, such as those of `google.rpc.Code`.
        self.code = code if isinstance(code, grpc.StatusCode) else _CODES.get(code, grpc.StatusCode.UNKNOWN)

    def state_details(self, details: str | bytes) -> None:
        self.details = details.decode(errors="replace") if isinstance(details, bytes) else details

    def abort(self, abortion: BaseException, code: grpc.StatusCode, details: str, trailers: Any) -> NoReturn:
        if trailers:
            self.state_trailers(trailers)
        self.state_code(code)
        if self.code == grpc.StatusCode.OK:
            self.code = grpc.StatusCode.UNKNOWN
        self.state_details(details or self.details)
        self.abortion = abortion
        raise abortion

    def _recognise(self, thrown: BaseException) -> ApplicationError | None:
        if isinstance(thrown, grpc.aio.BaseError) and not isinstance(thrown, grpc.RpcError) and self._is_over():
            # A write to a call that its caller has left.
            return classify(thrown, category="Cancelled")
        if self.code == grpc.StatusCode.OK or answer_of(thrown) is not None:
            return None
        error = classify(thrown, category=category_of_grpc(self.code.value[0]) or "Unknown")
        error._framework_text = self.details
        return error

    def _is_over(self) -> bool:
        return hasattr(self.context, "done") and (self.context.done() or self.context.cancelled())

    def answer_stated_status(self) -> None:
        """A handler may also fail by setting a code and returning."""
        if self.code != grpc.StatusCode.OK:
            self.answer(None)

    def report_cancellation(self, thrown: BaseException) -> None:
        report_cancellation(decide(thrown, self.exchange, self.options))

    def answer(self, thrown: BaseException | None) -> tuple[grpc.StatusCode, str, bool]:
        """Sets the boundary's answer as the call's status. Gives its code and message, and whether `thrown` is a fault."""
        is_stated = thrown is None or thrown is self.abortion
        if thrown is None or is_stated:
            thrown = AbortError(self.details).with_traceback(getattr(self.abortion, "__traceback__", None))
        decision = decide(thrown, self.exchange, self.options, self.trailers)
        decision.report()
        # A crash after `set_code` keeps that code, and is a crash all the same.
        is_fault = decision.is_fault or (self.code != grpc.StatusCode.OK and not decision.is_coded)
        trailers = [item for item in self.trailers if item[0] not in (REQUEST_ID, STATUS_DETAILS)]
        delay = decision.description.get("retry_after_ms")
        if delay is not None and _PUSHBACK not in dict(trailers):
            # Clients read it as a signed 32-bit number, and take any other for a refusal.
            trailers.append((_PUSHBACK, str(min(delay, 2**31 - 1))))
        status = status_of(decision, sum(trailer_size(*item) for item in trailers))
        trailers += [(REQUEST_ID, decision.correlation_id), (STATUS_DETAILS, status.details)]
        self.context.set_trailing_metadata(tuple(trailers))
        self.context.set_code(_CODES[status.code])
        self.context.set_details(status.message)
        return _CODES[status.code], status.message, is_fault and not is_stated


class Context:
    """Stands in for a handler's context. A status goes through the boundary, where grpcio would send it at once."""

    _call: Call

    def __init__(self, call: Call) -> None:
        vars(self)["_call"] = call

    @property  # type: ignore[misc]
    def __class__(self) -> Any:
        return self._call.context.__class__

    def __getattr__(self, name: str) -> Any:
        return getattr(self._call.context, name)

    def __setattr__(self, name: str, value: object) -> None:
        # Interceptors pass values to each other on the context. That of asyncio takes none.
        try:
            setattr(self._call.context, name, value)
        except AttributeError:
            vars(self)[name] = value

    def trailing_metadata(self) -> Trailers:
        return self._call.trailers

    def set_trailing_metadata(self, trailing_metadata: Iterable[tuple[str, str | bytes]] | None) -> None:
        self._call.state_trailers(trailing_metadata)

    def set_code(self, code: grpc.StatusCode) -> None:
        self._call.context.set_code(code)
        self._call.state_code(code)

    def set_details(self, details: str) -> None:
        self._call.context.set_details(details)
        self._call.state_details(details)

    def abort(self, code: grpc.StatusCode, details: str = "", trailing_metadata: Any = ()) -> Any:
        # Other interceptors know an abortion by its class, and may then read the status.
        self._state(code, details)
        self._call.abort(Exception(), code, details, trailing_metadata)

    def abort_with_status(self, status: grpc.Status) -> Any:
        return self.abort(status.code, status.details, status.trailing_metadata)

    def _state(self, code: grpc.StatusCode, details: str) -> None:
        self.set_code(code)
        if details:
            self.set_details(details)


class AsyncContext(Context):
    async def abort(self, code: grpc.StatusCode, details: str = "", trailing_metadata: Any = ()) -> Any:
        self._state(code, details)
        self._call.abort(grpc.aio.AbortError("Locally aborted."), code, details, trailing_metadata)
