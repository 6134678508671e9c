from dataclasses import dataclass, field
from typing import Unpack

from .._core.model.correlation import correlation_id
from .._core.model.description import Description
from .._transports.boundary import Decision, decide
from .._transports.exchange import Exchange, correlation_id_of, header_id
from .._transports.headers import Headers, reader_of
from .._transports.http_answer import Response, write_http
from .._transports.options import HttpOptions, check_options
from .framework_errors import from_any_framework, redirect_of


@dataclass(frozen=True, slots=True)
class Answer(Response):
    """What a caller is told of a failure. `status`, `headers` and `body` are its form over HTTP."""

    description: Description = field(repr=False)
    """The error as the audience sees it, in the caller's language, whatever the body's format."""
    _decision: Decision = field(repr=False, compare=False)


class Boundary:
    """Applies the rules of every boundary, and leaves the sending to its caller."""

    def __init__(self, **options: Unpack[HttpOptions]) -> None:
        check_options(options)
        self._options = options

    def answer(
        self,
        error: BaseException,
        *,
        request: object = None,
        method: str = "",
        path: str = "",
        headers: Headers | None = None,
    ) -> Answer:
        """Answers any exception, and reports it once. It never raises.

        `request` is what the hooks get. `path`, which may have a query, and `headers` are the request's.
        """
        header = reader_of(headers)
        path, _, query = str(path or "").partition("?")
        current = header_id(correlation_id()) or correlation_id_of(header, query)
        exchange = Exchange(request, str(method or ""), path, header, current)
        exchange.recognise = lambda thrown: from_any_framework(thrown, request)
        decision = decide(error, exchange, self._options)
        decision.report()
        response = write_http(decision, self._options)
        return Answer(response.status, response.headers, response.body, decision.translated(), decision)


def to_response(
    error: BaseException,
    *,
    request: object = None,
    method: str = "",
    path: str = "",
    headers: Headers | None = None,
    **options: Unpack[HttpOptions],
) -> Response:
    """`Boundary(**options).answer(...)` in one call. A framework's redirect is no failure, and stays a redirect."""
    boundary = Boundary(**options)
    if redirect := redirect_of(error):
        return redirect
    answer = boundary.answer(error, request=request, method=method, path=path, headers=headers)
    return Response(answer.status, answer.headers, answer.body)
