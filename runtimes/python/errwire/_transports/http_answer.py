import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from urllib.parse import quote

from .._core.description import Description
from .._core.encode import write_json
from .._core.pip import to_pip
from .._core.walk import well_formed
from .._formats.error_code_header import write_error_code
from .._formats.problem import PROBLEM_JSON, to_problem
from .accept import prefers_problem
from .boundary import decide
from .exchange import REQUEST_ID, Exchange
from .options import Challenge, HttpOptions

_SHAPES: dict[str, Callable[[Description], object]] = {
    "problem": to_problem,
    "pip": lambda description: to_pip(description, "pip"),
    "pip4": lambda description: to_pip(description, "pip4"),
}
_BEARER = Challenge("Bearer", {"realm": "api"})
_ABOUT_THE_BODY = re.compile(
    r"content-(?!security-policy).*|etag|last-modified|expires|accept-ranges|transfer-encoding|trailer|location"
    r"|(repr-)?digest|(\w+-)*cdn-cache-control|surrogate-control"
)


@dataclass(frozen=True, slots=True)
class Response:
    """A boundary's answer over HTTP."""

    status: int
    headers: list[tuple[str, str]]
    body: bytes


def answer_http(
    thrown: BaseException, exchange: Exchange, options: HttpOptions, present: Iterable[tuple[str, str]] = ()
) -> Response:
    """`present` is the headers that the response has so far. It never raises."""
    description, _, correlation_id, localized, asked = decide(thrown, exchange, options)
    format = options.get("format") or ("problem" if prefers_problem(exchange.header("accept")) else "native")
    if localized:
        description["message"] = localized[1]
    body = write_json(description, _SHAPES.get(format)).encode()
    status, delay = description["status"], description.get("retry_after_ms")

    kept = [(name.lower(), value) for name, value in present]
    varies = [name for key, value in kept if key == "vary" for name in re.findall(r"[^\s,]+", value)]
    added = [*([] if "format" in options else ["Accept"]), *(["Accept-Language"] if localized else [])]
    varies += [name for name in added if name.lower() not in map(str.lower, varies)]
    headers = {
        "content-type": PROBLEM_JSON if format == "problem" else "application/json",
        "content-length": str(len(body)),
        REQUEST_ID: correlation_id,
        "cache-control": "no-store",
        "x-content-type-options": "nosniff",
        "x-error-code": write_error_code(description),
        "retry-after": None if delay is None else str(-(-delay // 1000)),
        "content-language": localized[0] if localized else None,
        "vary": "*" if "*" in varies else ", ".join(varies),
        "allow": asked.get("allow") if status == 405 else None,
    }
    if status == 401:
        headers["www-authenticate"] = asked.get("www-authenticate") or _write(options.get("challenge", _BEARER))
    kept = [(name, value) for name, value in kept if name not in headers and not _ABOUT_THE_BODY.fullmatch(name)]
    own = [(name, value) for name, value in headers.items() if value]
    return Response(status, kept + own, b"" if exchange.method == "HEAD" else body)


def _write(challenge: Challenge) -> str:
    parameters = []
    for name, value in challenge.parameters.items():
        text = re.sub("[^ -~]+", lambda run: quote(run[0]), well_formed(str(value)))
        text = re.sub(r'["\\]', r"\\\g<0>", text)
        parameters.append(f'{name}="{text}"')
    return f"{challenge.scheme} {', '.join(parameters)}".rstrip()
