"""One call on a gRPC server, whether that is threaded or runs on asyncio."""

from collections.abc import Iterable
from typing import Any, NoReturn

import grpc

from .._core.category import category_of_grpc
from .._formats.rpc_status import STATUS_DETAILS, write_status
from .._transports.boundary import decide
from .._transports.exchange import REQUEST_ID, Exchange, Recognised, correlation_id_of
from .._transports.options import BoundaryOptions
from .._transports.recognise import framework_error

_CODES = {code.value[0]: code for code in grpc.StatusCode}


class AbortError(Exception):
    """A status that a handler states through its context."""

    def __init__(self, status_code: grpc.StatusCode, details: str | bytes) -> None:
        super().__init__(details.decode(errors="replace") if isinstance(details, bytes) else details)
        self.status_code = status_code


def _recognise(thrown: BaseException) -> Recognised | None:
    if not isinstance(thrown, AbortError):
        return None
    return framework_error(thrown, category_of_grpc(thrown.status_code.value[0]) or "Unknown")


class Call:
    """Stands in for a handler's context. A status goes through the boundary, where grpcio would send it at once."""

    def __init__(self, context: Any, path: str, options: BoundaryOptions) -> None:
        sent = dict(reversed(tuple(context.invocation_metadata() or ())))

        def header(name: str) -> str:
            return str(sent.get(name, ""))

        self._context = context
        self._options = options
        self._exchange = Exchange(context, "POST", path, header, correlation_id_of(header), _recognise)
        self._code = grpc.StatusCode.OK
        self._details = ""
        self.set_trailing_metadata(())

    def __getattr__(self, name: str) -> Any:
        return getattr(self._context, name)

    def set_trailing_metadata(self, trailing_metadata: Iterable[tuple[str, str | bytes]] | None) -> None:
        self._trailers = tuple(item for item in trailing_metadata or () if item[0] not in (REQUEST_ID, STATUS_DETAILS))
        self._context.set_trailing_metadata((*self._trailers, (REQUEST_ID, self._exchange.correlation_id)))

    def set_code(self, code: grpc.StatusCode) -> None:
        self._code = code
        self._context.set_code(code)

    def set_details(self, details: str) -> None:
        self._details = details
        self._context.set_details(details)

    def abort(self, code: grpc.StatusCode, details: str = "", trailing_metadata: Any = ()) -> NoReturn:
        if trailing_metadata:
            self.set_trailing_metadata(trailing_metadata)
        raise AbortError(code, details)

    def abort_with_status(self, status: grpc.Status) -> NoReturn:
        self.abort(status.code, status.details, status.trailing_metadata)


def correlation_id_of_call(call: Call) -> str:
    return call._exchange.correlation_id


def raise_stated_status(call: Call) -> None:
    """A handler may also fail by setting a code and returning."""
    if call._code != grpc.StatusCode.OK:
        raise AbortError(call._code, call._details)


def answer(call: Call, thrown: Exception) -> tuple[grpc.StatusCode, str]:
    """Sets the boundary's answer as the call's status, and gives its code and message."""
    description, audience, correlation_id, localized, _ = decide(thrown, call._exchange, call._options)
    translation = localized if call._exchange.header("accept-language") else None
    status = write_status(description, audience == "internal", translation)
    call._context.set_trailing_metadata(
        (*call._trailers, (REQUEST_ID, correlation_id), (STATUS_DETAILS, status.details))
    )
    call._context.set_code(_CODES[status.code])
    call._context.set_details(status.message)
    return _CODES[status.code], status.message
