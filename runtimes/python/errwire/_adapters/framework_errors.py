"""The exceptions by which web frameworks state a status. No framework is imported: one that raises has been."""

import json
import sys
import traceback
from collections.abc import Iterator, Mapping
from typing import Any

from .._core.foreign.classify import classify
from .._core.model.application_error import ApplicationError
from .._core.model.category import is_error_status
from .._core.model.description import Violation
from .._formats.field_path import join_path
from .._gen.standard_errors import ValidationFailedError
from .._transports.headers import kept_lines, lines_of
from .._transports.http_answer import Response
from .._transports.recognise import from_status
from .fastapi_violations import violations_of

_DJANGO_STATUSES = [
    ("django.http", "Http404", 404),
    ("django.core.exceptions", "PermissionDenied", 403),
    ("django.http.multipartparser", "MultiPartParserError", 400),
    ("django.core.exceptions", "BadRequest", 400),
    ("django.core.exceptions", "SuspiciousOperation", 400),
]


def _is_instance(thrown: object, module: str, name: str) -> bool:
    return isinstance(thrown, getattr(sys.modules.get(module), name, ()))


def _shown_text(detail: object) -> str:
    return detail if isinstance(detail, str) else json.dumps(detail, ensure_ascii=False, default=str)


def from_any_framework(thrown: BaseException, request: object) -> ApplicationError | None:
    return from_starlette(thrown, request) or from_werkzeug(thrown) or from_django(thrown) or _from_aiohttp(thrown)


def redirect_of(thrown: Any) -> Response | None:
    """The response for a framework's exception that is no failure."""
    if _is_instance(thrown, "aiohttp.web_exceptions", "HTTPException"):
        status, headers = thrown.status, _with_aiohttps_cookies(thrown)
    elif _is_instance(thrown, "starlette.exceptions", "HTTPException"):
        status, headers = thrown.status_code, thrown.headers
    elif _is_instance(thrown, "werkzeug.exceptions", "HTTPException"):
        response = thrown.get_response()
        status, headers = response.status_code, response.headers
    else:
        return None
    return Response(int(status), kept_lines(headers, for_failure=True), b"") if 300 <= status < 400 else None


def from_starlette(thrown: Any, request: object) -> ApplicationError | None:
    if _is_instance(thrown, "starlette.exceptions", "HTTPException") and is_error_status(thrown.status_code):
        return from_status(int(thrown.status_code), _shown_text(thrown.detail), headers=thrown.headers, cause=thrown)
    if _is_instance(thrown, "fastapi.exceptions", "RequestValidationError"):
        # The exception is no cause, since its text holds the input, passwords included.
        return ValidationFailedError(violations=violations_of(thrown, request))
    return _from_malformed_body(thrown, "starlette.requests")


def _from_malformed_body(thrown: BaseException, module: str) -> ApplicationError | None:
    """The `json` method of a module's request lets the parser's error out, as any other call of the parser would."""
    frames = traceback.walk_tb(thrown.__traceback__) if isinstance(thrown, json.JSONDecodeError | UnicodeError) else ()
    if not any((it.f_globals.get("__name__"), it.f_code.co_name) == (module, "json") for it, _ in frames):
        return None
    error = from_status(400, cause=thrown)
    # The exception's fields hold the body, passwords included.
    error.context = {}
    return error


def from_werkzeug(thrown: Any) -> ApplicationError | None:
    if not (_is_instance(thrown, "werkzeug.exceptions", "HTTPException") and is_error_status(thrown.code)):
        return None
    return from_status(int(thrown.code), thrown.description or "", headers=thrown.get_response().headers, cause=thrown)


def _from_aiohttp(thrown: Any) -> ApplicationError | None:
    if not (_is_instance(thrown, "aiohttp.web_exceptions", "HTTPException") and is_error_status(thrown.status)):
        return _from_malformed_body(thrown, "aiohttp.web_request")
    return from_status(int(thrown.status), thrown.text or "", headers=_with_aiohttps_cookies(thrown), cause=thrown)


def _with_aiohttps_cookies(thrown: Any) -> list[tuple[str, str]]:
    return [*lines_of(thrown.headers), *(("set-cookie", it.OutputString()) for it in thrown.cookies.values())]


def django_status(thrown: BaseException) -> int | None:
    """The status of an exception that Django does not take for a crash."""
    return next((status for module, name, status in _DJANGO_STATUSES if _is_instance(thrown, module, name)), None)


def from_django(thrown: BaseException) -> ApplicationError | None:
    if status := django_status(thrown):
        # Django's own pages show none of the exception's text.
        return from_status(status, cause=thrown)
    if _is_instance(thrown, "django.http", "UnreadablePostError"):
        return classify(thrown, category="Cancelled")
    return _from_rest_framework(thrown)


def _from_rest_framework(thrown: Any) -> ApplicationError | None:
    if not (_is_instance(thrown, "rest_framework.exceptions", "APIException") and is_error_status(thrown.status_code)):
        return None
    status = int(thrown.status_code)
    if _is_instance(thrown, "rest_framework.exceptions", "ValidationError"):
        from rest_framework.settings import api_settings

        # The exception is no cause, since it only repeats the violations.
        error = ValidationFailedError(violations=[*_violations(thrown.detail, (), api_settings.NON_FIELD_ERRORS_KEY)])
        error.status = status
        return error
    wait = getattr(thrown, "wait", None)
    headers = {"www-authenticate": getattr(thrown, "auth_header", None), "retry-after": int(wait) if wait else None}
    return from_status(status, _shown_text(thrown.detail), headers=headers, cause=thrown)


def _violations(detail: object, path: tuple[object, ...], non_field_key: str) -> Iterator[Violation]:
    if isinstance(detail, Mapping):
        for key, inner in detail.items():
            yield from _violations(inner, path if key == non_field_key else (*path, key), non_field_key)
    elif isinstance(detail, list):
        # A list holds either one field's messages, or the errors of each item of the input.
        for at, inner in enumerate(detail):
            yield from _violations(inner, path if isinstance(inner, str) else (*path, at), non_field_key)
    else:
        yield Violation(join_path(path), str(detail), str(getattr(detail, "code", None) or ""))
