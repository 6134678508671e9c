"""One request of Django's, with the failures that have been answered on its way."""

import functools
from collections.abc import AsyncIterator, Iterator
from typing import Any

from django.http import HttpRequest, HttpResponse

from .._core.model.correlation import correlate
from .._transports.boundary import Decision, decide
from .._transports.exchange import REQUEST_ID, Exchange
from .._transports.http_answer import write_http
from .._transports.options import HttpOptions
from .cancellation import report_cancellation
from .framework_errors import from_django
from .wsgi import correlation_id_in, header_in

_ATTRIBUTE = "_errwire_request"
_END: Any = object()


class Request:
    def __init__(self, request: HttpRequest, options: HttpOptions) -> None:
        self.correlation_id = correlation_id_in(request.META)
        self.is_propagating = False
        """Whether an exception is on its way out of Django, which offers it to each middleware once more."""
        self._request = request
        self._method, self._path = request.method or "", request.path
        self._options = options
        self._answered: list[Decision] = []
        setattr(request, _ATTRIBUTE, self)

    @staticmethod
    def of(request: object) -> "Request | None":
        """Gives `None` for a request that has not passed the middleware."""
        return getattr(request, _ATTRIBUTE, None)

    @property
    def has_failed(self) -> bool:
        return bool(self._answered)

    def decide(self, thrown: BaseException) -> Decision:
        header = functools.partial(header_in, self._request.META)
        exchange = Exchange(self._request, self._method, self._path, header, self.correlation_id, from_django)
        return decide(thrown, exchange, self._options)

    def answer(self, decision: Decision, stock: Any = None, is_own: bool = False) -> Any:
        """The response for a failure. `stock` is the one without errwire, and `is_own` whether the service made it."""
        # The service's handler has used a boundary itself, which has reported the failure.
        if is_own and stock.has_header("x-error-code"):
            return stock
        self._answered.append(decision)
        if is_own and not (stock.status_code == 500 and decision.is_coded):
            return stock
        written = write_http(decision, self._options, () if stock is None else stock, for_failure=True)
        headers: dict[str, str] = {}
        for name, value in written.headers:
            if name != "set-cookie":
                headers[name] = f"{headers[name]}, {value}" if name in headers else value
        response: Any = HttpResponse(written.body, status=written.status, headers=headers)
        if stock is not None:
            response.cookies = stock.cookies
            # Django would log the failure again, and mail it again.
            response._has_been_logged = getattr(stock, "_has_been_logged", False)
        for name, value in written.headers:
            if name == "set-cookie":
                response.cookies.load(value)
        return response

    def finish(self, response: Any) -> Any:
        """Reports come last, since middleware may turn a 404 into a redirect or a flat page."""
        # The request and each exception lead back here. Such circles would keep them for the garbage collector.
        vars(self._request).pop(_ATTRIBUTE, None)
        answered, self._answered = self._answered, []
        for decision in answered:
            if response.status_code >= 400 or decision.is_fault:
                decision.report(response.status_code)
        response.setdefault(REQUEST_ID, self.correlation_id)
        # A server sends a file by itself only while the response has its own content.
        if response.streaming and getattr(response, "file_to_stream", None) is None:
            watch = self._watch_async if response.is_async else self._watch
            response.streaming_content = watch(response.streaming_content, response.status_code)
        return response

    def abandon(self, thrown: BaseException) -> None:
        """The request ends without a response."""
        for decision in self._answered:
            decision.report()
        decision = self.decide(thrown)
        if isinstance(thrown, Exception):
            decision.report(500)
        else:
            report_cancellation(decision)

    def _watch(self, chunks: Iterator[bytes], status: int) -> Iterator[bytes]:
        while True:
            # The server's own code runs between two chunks.
            with correlate(self.correlation_id):
                try:
                    chunk = next(chunks, _END)
                except Exception as thrown:
                    self.decide(thrown).report_late(status, is_complete=False)
                    raise
            if chunk is _END:
                return
            yield chunk

    async def _watch_async(self, chunks: AsyncIterator[bytes], status: int) -> AsyncIterator[bytes]:
        while True:
            with correlate(self.correlation_id):
                try:
                    chunk = await anext(chunks, _END)
                except Exception as thrown:
                    self.decide(thrown).report_late(status, is_complete=False)
                    raise
            if chunk is _END:
                return
            yield chunk
