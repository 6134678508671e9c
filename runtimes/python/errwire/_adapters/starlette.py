import inspect
import sys
from typing import Any, Unpack

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware as Layer
from starlette.middleware.exceptions import ExceptionMiddleware
from starlette.requests import ClientDisconnect, Request

from .._core.category import is_error_status
from .._core.description import Violation
from .._formats.field_path import join_path
from .._gen.standard_errors import ValidationFailedError
from .._transports.exchange import Exchange, Recognised
from .._transports.options import HttpOptions, check_options
from .._transports.recognise import framework_error
from .asgi import Middleware, Scope


def _validation_errors() -> tuple[type[Exception], ...]:
    fastapi = sys.modules.get("fastapi.exceptions")
    return (fastapi.RequestValidationError,) if fastapi else ()


def _recognise(thrown: BaseException) -> Recognised | None:
    if isinstance(thrown, HTTPException) and is_error_status(thrown.status_code):
        return framework_error(thrown, None, thrown.status_code, (thrown.headers or {}).items())
    if isinstance(thrown, ClientDisconnect):
        return framework_error(thrown, "Cancelled")
    if not isinstance(thrown, _validation_errors()):
        return None
    # The exception is no cause, since its text holds the input, passwords included.
    invalid: Any = thrown
    return Recognised(ValidationFailedError(violations=map(_to_violation, invalid.errors())), {})


def _to_violation(issue: dict[str, Any]) -> Violation:
    # A location starts with the part of the request. In a body that is not JSON, it goes on with an offset.
    path = () if issue["type"] == "json_invalid" else issue["loc"][1:]
    return Violation(join_path(path), issue["msg"], issue["type"])


class _Layer(Middleware):
    def _exchange(self, scope: Scope, correlation_id: str) -> Exchange:
        exchange = super()._exchange(scope, correlation_id)
        exchange.request, exchange.recognise = Request(scope), _recognise
        return exchange


def install(app: Starlette, **options: Unpack[HttpOptions]) -> None:
    """Makes a FastAPI or Starlette application a boundary. The hooks get its `Request`."""
    check_options(options)
    if app.middleware_stack is not None:
        raise RuntimeError("errwire must be installed before the application starts.")
    stock = app.exception_handlers.get(HTTPException) or ExceptionMiddleware(app).http_exception

    async def pass_on(request: Any, thrown: Any) -> Any:
        """Takes the framework's own errors past its handlers, but for redirects and WebSockets."""
        if not isinstance(thrown, HTTPException) or (request.scope["type"] == "http" and thrown.status_code >= 400):
            raise thrown
        response = stock(request, thrown)
        return await response if inspect.isawaitable(response) else response

    app.add_exception_handler(HTTPException, pass_on)
    for cls in _validation_errors():
        app.add_exception_handler(cls, pass_on)
    build = app.build_middleware_stack

    def build_with_boundary() -> Any:
        # The inner layer answers within the application's middleware, so that CORS headers are added. The outer one
        # gives that middleware the correlation ID, and answers for its failures.
        own, layer = app.user_middleware, Layer(_Layer, **options)
        app.user_middleware = [layer, *own, layer] if own else [layer]
        try:
            return build()
        finally:
            app.user_middleware = own

    app.build_middleware_stack = build_with_boundary  # type: ignore[method-assign]
