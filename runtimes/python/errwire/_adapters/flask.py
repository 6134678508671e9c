import threading
from collections.abc import Callable, Iterable
from typing import Any, Unpack
from wsgiref.types import StartResponse, WSGIEnvironment

import flask
from werkzeug.exceptions import HTTPException

from .._core.model.category import is_error_status
from .._transports.boundary import Decision, decide
from .._transports.exchange import Exchange
from .._transports.headers import Headers
from .._transports.http_answer import settle_own_answer, write_http
from .._transports.options import HttpOptions
from .framework_errors import from_werkzeug
from .wsgi import Middleware, exchange_of, state_of

_PENDING = "errwire.pending"


def _stock_status(value: object) -> int | None:
    """The status of Werkzeug's own error page. A redirect, or a response that the service made itself, is none."""
    is_page = isinstance(value, HTTPException) and value.response is None and is_error_status(value.code)
    return value.code if isinstance(value, HTTPException) and is_page else None


def _exchange_of(environ: WSGIEnvironment) -> Exchange:
    exchange = exchange_of(environ)
    exchange.request = environ.get("werkzeug.request") or flask.Request(environ, populate_request=False)
    exchange.recognise = from_werkzeug
    return exchange


class _Layer(Middleware):
    # A tracer reads the status from `start_response`, and ends its span in Flask's teardown.
    _holds_status = False

    def _exchange(self, environ: WSGIEnvironment) -> Exchange:
        return _exchange_of(environ)


class _Failures:
    """Goes around the steps in which Flask handles a failure. Each takes the stock step, and then its arguments.

    An error handler would not do: Flask takes what one answers for handled, so that teardown gets no exception and
    no signal is sent. It would also displace the application's own.
    """

    def __init__(self, app: flask.Flask, options: HttpOptions) -> None:
        self._app = app
        self._options = options
        self._outermost: dict[str, Callable[..., Any]] = {}
        self._lock = threading.Lock()

    def go_around(self, name: str) -> None:
        """Where the step has been gone around before, that layer only passes calls on from now."""

        def step(*args: Any, **keywords: Any) -> Any:
            return around(stock, *args, **keywords) if self._outermost[name] is step else stock(*args, **keywords)

        with self._lock:
            stock, around = getattr(self._app, name), getattr(self, name)
            if stock is not self._outermost.get(name):
                self._outermost[name] = step
                setattr(self._app, name, step)

    def handle_http_exception(self, stock: Callable[..., Any], *args: Any) -> Any:
        result = stock(*args)
        if not _stock_status(result):
            return result
        decision = self._decide(result)
        if decision.is_fault:
            flask.got_request_exception.send(self._app, _async_wrapper=self._app.ensure_sync, exception=result)
        return self._answer(decision)

    def handle_user_exception(self, stock: Callable[..., Any], *args: Any) -> Any:
        result, thrown = stock(*args), args[-1]
        if isinstance(thrown, HTTPException) or self._has_narrow_handler(thrown):
            return result
        return self._choose(self._decide(thrown), result)

    def handle_exception(self, stock: Callable[..., Any], *args: Any) -> Any:
        *context, thrown = args
        decision = self._decide(thrown)
        if decision.is_fault:
            environ = flask.request.environ
            environ[_PENDING] = decision
            try:
                response = stock(*args)
            except Exception as passed_on:
                # `PROPAGATE_EXCEPTIONS` hands a crash to the debugger or the test. A declared error is no crash.
                if passed_on is not thrown or not decision.is_coded:
                    state_of(environ).settle(thrown, is_fault=True)
                    decision.report(500)
                    raise
            else:
                # An extension may answer without `finalize_request`.
                return self._choose(decision, response) if _PENDING in environ else response
            finally:
                environ.pop(_PENDING, None)
        finalize: Callable[..., Any] = self._app.finalize_request
        return finalize(*context, self._answer(decision), from_error_handler=True)

    def finalize_request(self, stock: Callable[..., Any], *args: Any, **keywords: Any) -> Any:
        decision = flask.request.environ.pop(_PENDING, None) if keywords.get("from_error_handler") else None
        return stock(*(args if decision is None else (*args[:-1], self._choose(decision, args[-1]))), **keywords)

    def _decide(self, thrown: BaseException) -> Decision:
        return decide(thrown, _exchange_of(flask.request.environ), self._options)

    def _has_narrow_handler(self, thrown: Exception) -> bool:
        specs = [self._app.error_handler_spec.get(name, {}) for name in (*flask.request.blueprints, None)]
        return any(cls is not Exception and isinstance(thrown, cls) for spec in specs for cls in spec.get(None, ()))

    def _choose(self, decision: Decision, result: Any) -> flask.Response:
        """The response for a failure to which Flask, or the application's handler for any failure, gave `result`."""
        if _stock_status(result) == 500:
            return self._answer(decision)
        own = self._app.make_response(result)
        return own if settle_own_answer(decision, own.status_code, own.headers) else self._answer(decision, own.headers)

    def _answer(self, decision: Decision, stated: Headers = ()) -> flask.Response:
        decision.report()
        state_of(flask.request.environ).answered_id = decision.correlation_id
        written = write_http(decision, self._options, stated, for_failure=True)
        return self._app.response_class([written.body], written.status, written.headers)


def install(app: flask.Flask, **options: Unpack[HttpOptions]) -> None:
    """Makes a Flask application a boundary. The hooks get its `Request`."""
    stock, failures = app.wsgi_app, _Failures(app, options)

    # Flask-RESTful and its like go around this step to answer by themselves, and may be set up after this call.
    def serve_first(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        failures.go_around("handle_user_exception")
        layer.app = stock
        return stock(environ, start_response)

    layer = _Layer(serve_first, **options)
    app.wsgi_app = layer  # type: ignore[method-assign]
    for name in ("handle_http_exception", "handle_user_exception", "handle_exception", "finalize_request"):
        failures.go_around(name)
