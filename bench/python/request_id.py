"""The baseline: a plain request-ID middleware on a context variable, for each kind of service."""

import uuid
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from asgiref.sync import iscoroutinefunction, markcoroutinefunction
from bench_errors import OrderNotFoundError
from django.http import JsonResponse

CURRENT: ContextVar[str] = ContextVar("request_id")


def body_of(error: Any) -> dict[str, object]:
    """What a service's own handler sends for its error."""
    return {"code": error.code, "message": error.message, "details": error.details}


def on_asgi(app: Any) -> Callable[..., Any]:
    async def with_id(scope: Any, receive: Any, send: Any) -> None:
        sent = next((value for name, value in scope["headers"] if name == b"x-request-id"), None)
        request_id = sent.decode() if sent else str(uuid.uuid4())

        async def send_with_id(message: Any) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], (b"x-request-id", request_id.encode())]
            await send(message)

        token = CURRENT.set(request_id)
        try:
            await app(scope, receive, send_with_id)
        finally:
            CURRENT.reset(token)

    return with_id


def on_wsgi(app: Any) -> Callable[..., Any]:
    def with_id(environ: Any, start_response: Any) -> Any:
        request_id = environ.get("HTTP_X_REQUEST_ID") or str(uuid.uuid4())

        def start_with_id(status: str, headers: Any, exc_info: Any = None) -> Any:
            return start_response(status, [*headers, ("x-request-id", request_id)], exc_info)

        token = CURRENT.set(request_id)
        try:
            return app(environ, start_with_id)
        finally:
            CURRENT.reset(token)

    return with_id


class OnDjango:
    async_capable = True

    def __init__(self, get_response: Any) -> None:
        self.get_response = get_response
        self.is_async = iscoroutinefunction(get_response)
        if self.is_async:
            markcoroutinefunction(self)

    def __call__(self, request: Any) -> Any:
        request_id = request.META.get("HTTP_X_REQUEST_ID") or str(uuid.uuid4())
        if self.is_async:
            return self._answer_async(request, request_id)
        token = CURRENT.set(request_id)
        try:
            response = self.get_response(request)
            response["x-request-id"] = request_id
            return response
        finally:
            CURRENT.reset(token)

    async def _answer_async(self, request: Any, request_id: str) -> Any:
        token = CURRENT.set(request_id)
        try:
            response = await self.get_response(request)
            response["x-request-id"] = request_id
            return response
        finally:
            CURRENT.reset(token)

    def process_exception(self, request: Any, error: Exception) -> Any:
        return JsonResponse(body_of(error), status=404) if isinstance(error, OrderNotFoundError) else None
