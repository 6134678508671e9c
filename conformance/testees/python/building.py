import contextlib
import errno
import os
from collections.abc import Callable
from concurrent.futures import CancelledError
from typing import Any

import errwire
from generated import Generated, context_keywords, detail_attributes
from payload import read
from values import native, typed

Node = dict[str, Any]

SYSTEM_FAILURES: dict[str, Callable[[], Exception]] = {
    "abort": CancelledError,
    "timeout": lambda: TimeoutError("timed out"),
    "connection": lambda: OSError(errno.ECONNREFUSED, os.strerror(errno.ECONNREFUSED)),
    "file": lambda: OSError(errno.ENOENT, os.strerror(errno.ENOENT), "no-such-file"),
}
CATEGORY_OPTIONS = ("code", "domain", "status", "retryable", "hint", "help_url", "severity", "visibility")


def build(nodes: list[Node], generated: Generated) -> BaseException:
    """Builds a request's list of errors, and gives the first."""
    errors: dict[int, BaseException] = {}
    for at, node in reversed(list(enumerate(nodes))):
        causes = [errors[place] for place in node.get("causes", ()) if place > at]
        errors[at] = build_one(node, causes, generated)
        with contextlib.suppress(Exception):
            raise errors[at]
    for at, node in enumerate(nodes):
        for place in node.get("causes", ()):
            if place <= at:
                errors[at].__cause__ = errors[place]
    return errors[0]


def build_one(node: Node, causes: list[Any], generated: Generated) -> Exception:
    match node["kind"]:
        case "declared":
            cls = generated.classes[f"{node['domain']}/{node['code']}"]
            keywords = {"details": detail_attributes(cls), "context": context_keywords(cls)}
            fields = {
                names[name]: typed(native(value), getattr(cls._definition, member)[name], cls._definition.records)
                for member, names in keywords.items()
                for name, value in node.get(member, {}).items()
            }
            return cls(**fields, **occurrence(node, causes))
        case "category":
            options = {name: node[name] for name in CATEGORY_OPTIONS if name in node}
            options |= {name: native(node[name]) for name in ("message", "details", "context") if name in node}
            return generated.classes[node["category"]](**options, **occurrence(node, causes))
        case "foreign":
            error = Exception(native(node["message"]))
            error.__cause__ = causes[0] if causes else None
            return error
        case "group":
            return ExceptionGroup(native(node["message"]), causes)
        case "system":
            return SYSTEM_FAILURES[node["failure"]]()
        case "wrap":
            inner: BaseException = causes[0]
            return errwire.wrap(inner, node["operation"], native(node.get("context")))
    return read(node["input"], generated)


def occurrence(node: Node, causes: list[Any]) -> dict[str, Any]:
    return {
        "causes": causes,
        "correlation_id": node.get("correlation_id"),
        "retry_after_ms": node.get("retry_after_ms"),
        "violations": [errwire.Violation(**violation) for violation in node.get("violations", ())],
    }
