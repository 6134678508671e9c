"""FastAPI's OpenAPI document, with the answer that failed validation gets in place of its 422."""

import json
from collections.abc import Callable
from typing import Any

from .._formats.problem import PROBLEM_JSON
from .._transports.options import Format

_SCHEMAS = "#/components/schemas/"
_STOCK = {"application/json": {"schema": {"$ref": f"{_SCHEMAS}HTTPValidationError"}}}
_MARK = "_errwire"


def describe_validation(app: Any, format: Format | None, applies: Callable[[], bool]) -> None:
    stock = getattr(app, "openapi", None)
    if stock is None or hasattr(stock, _MARK):
        return

    def openapi() -> Any:
        document = stock()
        if applies():
            _restate(document, format)
        return document

    setattr(openapi, _MARK, True)
    app.openapi = openapi


def _restate(document: dict[str, Any], format: Format | None) -> None:
    forms = {
        "application/json": ("ValidationFailed", _schema("message", is_native=format in (None, "native"))),
        PROBLEM_JSON: ("ValidationFailedProblem", _schema("type", "title", "detail", is_native=True)),
    }
    if format:
        del forms["application/json" if format == "problem" else PROBLEM_JSON]
    # Webhooks and callbacks are answered by other services.
    operations = [it for path in document.get("paths", {}).values() for it in path.values() if isinstance(it, dict)]
    stale = [it["responses"] for it in operations if it.get("responses", {}).get("422", {}).get("content") == _STOCK]
    if not stale:
        return
    schemas = document.setdefault("components", {}).setdefault("schemas", {})
    for responses in stale:
        answer = responses.setdefault("400", {"description": responses["422"]["description"]})
        del responses["422"]
        for media_type, (name, schema) in forms.items():
            schemas[f"Errwire{name}"] = schema
            reference = {"$ref": f"{_SCHEMAS}Errwire{name}"}
            media = answer.setdefault("content", {}).setdefault(media_type, {})
            media["schema"] = {"anyOf": [media["schema"], reference]} if "schema" in media else reference
    for name in ("HTTPValidationError", "ValidationError"):
        if f'"{_SCHEMAS}{name}"' not in json.dumps(document, default=str):
            schemas.pop(name, None)


def _schema(*texts: str, is_native: bool) -> dict[str, Any]:
    """The members that the public gets. Pip.Services' forms promise fewer."""
    required = {name: {"type": "string"} for name in ("category", "code", *texts)} | {"status": {"type": "integer"}}
    optional: dict[str, object] = {}
    if is_native:
        required["retryable"] = {"type": "boolean"}
        violation = {name: {"type": "string"} for name in ("field", "description", "code")}
        optional = {
            "domain": {"type": "string"},
            "correlation_id": {"type": "string"},
            "violations": {"type": "array", "items": {"type": "object", "properties": violation}},
        }
    return {"type": "object", "required": list(required), "properties": required | optional}
