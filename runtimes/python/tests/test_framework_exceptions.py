"""A framework's own exception, given to the boundary with no transport."""

import json

import pytest
import starlette.exceptions
import testing.django_site  # noqa: F401 - REST framework needs Django's settings
import werkzeug.exceptions
import werkzeug.routing
from aiohttp import web
from django.http import Http404
from errwire.http import to_response
from fastapi.exceptions import RequestValidationError
from rest_framework import exceptions as rest


@pytest.mark.parametrize(
    ("error", "status", "header"),
    [
        (Http404("PRIVATE"), 404, None),
        (rest.ParseError("PRIVATE"), 400, None),
        (rest.NotAuthenticated("PRIVATE"), 401, None),
        (rest.Throttled(120, "PRIVATE"), 429, ("retry-after", "120")),
        (web.HTTPMethodNotAllowed("PUT", ["GET"], text="PRIVATE"), 405, ("allow", "GET")),
        (werkzeug.exceptions.MethodNotAllowed(["GET"], "PRIVATE"), 405, ("allow", "GET")),
        (starlette.exceptions.HTTPException(405, "PRIVATE", {"Allow": "GET"}), 405, ("allow", "GET")),
    ],
)
def test_it_keeps_its_status_and_its_headers_and_stays_internal(error, status, header):
    response = to_response(error)
    assert (response.status, json.loads(response.body)["status"]) == (status, status)
    assert header in (None, *response.headers) and b"PRIVATE" not in response.body
    assert (b"PRIVATE" in to_response(error, expose=True).body) != isinstance(error, Http404)


@pytest.mark.parametrize(
    "error",
    [
        rest.ValidationError({"items": [{}, {"sku": ["Unknown."]}]}),
        RequestValidationError([{"loc": ("body", "items", 1, "sku"), "msg": "Unknown.", "type": "invalid"}]),
    ],
)
def test_failed_validation_has_violations(error):
    body = json.loads(to_response(error).body)
    assert (body["status"], body["code"]) == (400, "VALIDATION_FAILED")
    assert body["violations"] == [{"field": "items[1].sku", "description": "Unknown.", "code": "invalid"}]


@pytest.mark.parametrize(
    ("redirect", "status"),
    [
        (web.HTTPFound("/login"), 302),
        (werkzeug.routing.RequestRedirect("/login"), 308),
        (starlette.exceptions.HTTPException(307, headers={"Location": "/login"}), 307),
    ],
)
def test_a_redirect_is_no_failure(redirect, status):
    reports = []
    response = to_response(redirect, on_error=lambda report, _: reports.append(report))
    assert (response.status, response.headers, reports) == (status, [("location", "/login")], [])
