"""Django turns each exception into a response before the next middleware sees it, and `process_exception` gets only
those of views. So the middleware goes around the two functions that do so, for the requests that have passed it.
"""

import asyncio
import functools
import importlib.util
from collections.abc import Callable
from typing import Any

from asgiref.sync import iscoroutinefunction, markcoroutinefunction, sync_to_async
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.handlers import exception as handlers
from django.http import HttpRequest
from django.template import TemplateDoesNotExist, loader
from django.urls import get_resolver, get_urlconf
from django.utils.module_loading import import_string

from .._core.model.correlation import correlate
from .._transports.options import HttpOptions, check_options
from .django_request import Request
from .framework_errors import django_status


class Middleware:
    """Makes a Django project a boundary, with the options of the setting `ERRWIRE`. The hooks get its `HttpRequest`."""

    sync_capable = True
    async_capable = True

    def __init__(self, get_response: Callable[[HttpRequest], Any]) -> None:
        self.get_response = get_response
        self._options = _read_options()
        self._is_async = iscoroutinefunction(get_response)
        if self._is_async:
            markcoroutinefunction(self)
        _go_around_handlers()

    def __call__(self, request: HttpRequest) -> Any:
        if self._is_async:
            return self.__acall__(request)
        ours = Request(request, self._options)
        with correlate(ours.correlation_id):
            try:
                response = self.get_response(request)
            except Exception as thrown:
                ours.abandon(thrown)
                raise
            return ours.finish(response)

    async def __acall__(self, request: HttpRequest) -> Any:
        ours = Request(request, self._options)
        with correlate(ours.correlation_id):
            try:
                response = await self.get_response(request)
            except (Exception, asyncio.CancelledError) as thrown:
                ours.abandon(thrown)
                raise
            # A hook may use the database, which Django refuses in the thread of the event loop.
            return await sync_to_async(ours.finish)(response) if ours.has_failed else ours.finish(response)


def _read_options() -> HttpOptions:
    given: Any = getattr(settings, "ERRWIRE", {})
    try:
        if not isinstance(given, dict):
            raise TypeError("It must be a dict of options.")
        options: Any = dict(given)
        # A module of settings cannot import what uses models.
        for name in ("audience", "map", "on_error"):
            if isinstance(options.get(name), str) and "." in options[name]:
                options[name] = import_string(options[name])
        check_options(options)
    except (TypeError, ImportError) as mistake:
        raise ImproperlyConfigured(f"The setting ERRWIRE is wrong. {mistake}") from mistake
    checked: HttpOptions = options
    return checked


@functools.cache
def _go_around_handlers() -> None:
    handlers.response_for_exception = _around_django(handlers.response_for_exception)
    if importlib.util.find_spec("rest_framework"):
        from rest_framework import views

        views.APIView.handle_exception = _around_rest_framework(views.APIView.handle_exception, views.exception_handler)


def _around_django(stock: Callable[..., Any]) -> Any:
    @functools.wraps(stock)
    def response_for_exception(request: HttpRequest, exc: Exception) -> Any:
        ours = Request.of(request)
        if ours is None or ours.is_propagating:
            return stock(request, exc)
        decision = ours.decide(exc)
        if not (decision.is_fault or django_status(exc)):
            return ours.answer(decision)
        try:
            # Django tells trackers, logs the failure and mails it.
            response = stock(request, exc)
        except Exception as passed_on:
            # `DEBUG_PROPAGATE_EXCEPTIONS` hands a crash to the server or the test. A declared error is no crash.
            if passed_on is exc and decision.is_coded:
                return ours.answer(decision)
            ours.is_propagating = True
            raise
        return ours.answer(decision, response, _has_own_page(request, django_status(exc) or 500))

    return response_for_exception


def _has_own_page(request: HttpRequest, status: int) -> bool:
    if get_resolver(get_urlconf()).resolve_error_handler(status).__module__ != "django.views.defaults":
        return True
    if "text/html" not in request.META.get("HTTP_ACCEPT", ""):
        return False
    try:
        return bool(settings.DEBUG or loader.get_template(f"{status}.html"))
    except TemplateDoesNotExist:
        return False


def _around_rest_framework(stock: Callable[..., Any], stock_handler: object) -> Any:
    @functools.wraps(stock)
    def handle_exception(self: Any, exc: Exception) -> Any:
        # This rolls the request's transaction back, and raises what Django is to answer.
        response = stock(self, exc)
        ours = Request.of(self.request)
        if ours is None or response.status_code < 400:
            return response
        is_stock = self.get_exception_handler() is stock_handler and type(self).handle_exception is handle_exception
        # The browsable API shows a form again, with its errors.
        is_page = getattr(getattr(self.request, "accepted_renderer", None), "media_type", None) == "text/html"
        return ours.answer(ours.decide(exc), response, is_page or not is_stock)

    return handle_exception
