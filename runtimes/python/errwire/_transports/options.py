import inspect
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypedDict, get_args

from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Translations
from .._core.model.description import Audience, Severity

Format = Literal["native", "problem", "pip", "pip4", "google", "kratos", "envelope", "oauth2"]

TOKEN = re.compile(r"[\w!#$%&'*+.^`|~-]+", re.ASCII)


@dataclass(frozen=True, slots=True, kw_only=True)
class ErrorReport:
    """One failed request, as its operator gets it."""

    error: ApplicationError
    """The whole error, never the public view."""
    severity: Severity
    status: int
    """The HTTP status that was answered. For gRPC, it is that of the error that was sent."""
    correlation_id: str
    """The error's ID, which the caller is told."""
    request_id: str
    """The request's ID. It differs from `correlation_id` where the error brought its own."""
    method: str
    path: str
    """Without the query."""
    thrown: BaseException | None = None
    """The exception as it was raised, before `map`. It is what an error tracker wants. A boundary always gives it."""


@dataclass(frozen=True, slots=True)
class Challenge:
    """The `WWW-Authenticate` of a 401."""

    scheme: str
    parameters: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not all(map(TOKEN.fullmatch, (self.scheme, *self.parameters))):
            raise ValueError("A challenge's scheme, and the name of each parameter, must be one word.")


class BoundaryOptions(TypedDict, total=False):
    """What every boundary takes. Each function also gets the framework's own request."""

    audience: Audience | Callable[[Any], Audience]
    """The default is `public`. A function decides for each request, in a service that authenticates its peers."""
    expose: bool
    """Whether the public sees the text that the framework would show for its own error below 500."""
    forward: bool | Collection[str]
    """The domains whose errors the public gets as they came from a dependency, or `True` for all."""
    map: Callable[[BaseException, Any], BaseException | None]
    """Gives the error that answers in place of an exception, or `None` to leave it as it is."""
    on_error: Callable[[ErrorReport, Any], object]
    """Gets each failure once. The default logs server faults, a line of JSON each."""
    translations: Sequence[Translations]
    """The `translations` of each generated module, for public answers in the caller's language."""
    stack: bool
    """Whether the internal audience gets stacks. The default is `True`."""


class HttpOptions(BoundaryOptions, total=False):
    format: Format
    """The body's format. Without it, `Accept` chooses between `native` and `problem`."""
    challenge: Challenge
    """The default is `Bearer realm="api"`."""


def _is_hook(value: object) -> bool:
    return callable(value) and not inspect.iscoroutinefunction(value)


def _holds(value: object, kind: type) -> bool:
    return isinstance(value, Collection) and not isinstance(value, str) and all(isinstance(it, kind) for it in value)


_CHECKS: dict[str, tuple[Callable[[Any], bool], str]] = {
    "audience": (lambda it: it in get_args(Audience) or _is_hook(it), '"public", "internal" or a function'),
    "expose": (lambda it: isinstance(it, bool), "True or False"),
    "forward": (lambda it: isinstance(it, bool) or _holds(it, str), "a list of domains, or True"),
    "map": (_is_hook, "a function that is not async"),
    "on_error": (_is_hook, "a function that is not async"),
    "translations": (lambda it: _holds(it, Translations), "a list of the `translations` of generated modules"),
    "stack": (lambda it: isinstance(it, bool), "True or False"),
    "format": (lambda it: it in get_args(Format), f"one of {', '.join(get_args(Format))}"),
    "challenge": (lambda it: isinstance(it, Challenge), "a Challenge"),
}


def check_options(options: Mapping[str, object], known: Collection[str] = _CHECKS) -> None:
    """Refuses a mistake when the boundary is set up, since answering a request may not fail."""
    for name, value in options.items():
        if name not in known:
            raise TypeError(f'errwire has no option "{name}" here. It takes {", ".join(sorted(known))}.')
        check, expected = _CHECKS[name]
        if not check(value):
            raise TypeError(f'The errwire option "{name}" must be {expected}.')
