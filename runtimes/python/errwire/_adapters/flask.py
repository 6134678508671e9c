from typing import Unpack
from wsgiref.types import WSGIEnvironment

import flask
from werkzeug.exceptions import HTTPException, InternalServerError

from .._core.category import is_error_status
from .._transports.exchange import Exchange, Recognised
from .._transports.http_answer import answer_http
from .._transports.options import HttpOptions
from .._transports.recognise import framework_error
from .wsgi import Middleware, exchange_of


def _recognise(thrown: BaseException) -> Recognised | None:
    if isinstance(thrown, HTTPException) and thrown.code and is_error_status(thrown.code):
        return framework_error(thrown, None, thrown.code, thrown.get_headers())
    return None


class _Layer(Middleware):
    def _exchange(self, environ: WSGIEnvironment) -> Exchange:
        exchange = exchange_of(environ)
        exchange.request, exchange.recognise = flask.Request(environ, populate_request=False), _recognise
        return exchange


def install(app: flask.Flask, **options: Unpack[HttpOptions]) -> None:
    """Makes a Flask application a boundary. The hooks get its `Request`."""
    app.wsgi_app = _Layer(app.wsgi_app, **options)  # type: ignore[method-assign]

    @app.errorhandler(Exception)
    def answer(thrown: Exception) -> flask.Response | HTTPException:
        # A redirect, or a response that the handler made itself, is no failure.
        if isinstance(thrown, HTTPException) and (thrown.response is not None or not is_error_status(thrown.code)):
            return thrown
        # Flask wraps what is raised after the view has returned.
        original = thrown.original_exception if isinstance(thrown, InternalServerError) else None
        exchange = exchange_of(flask.request.environ)
        exchange.request, exchange.recognise = flask.request.environ.get("werkzeug.request", flask.request), _recognise
        response = answer_http(thrown if original is None else original, exchange, options)
        return flask.Response([response.body], response.status, response.headers)
