import re
from collections.abc import Callable
from dataclasses import dataclass, field
from urllib.parse import quote

from .._core.model.description import Description
from .._core.values.walk import well_formed
from .._core.write.encode import write_json
from .._core.write.pip import to_pip
from .._formats.error_code_header import write_error_code
from .._formats.problem import PROBLEM_JSON, to_problem
from .._formats.write import to_envelope, to_google, to_kratos, to_oauth2
from .accept import prefers_problem
from .boundary import Decision
from .exchange import REQUEST_ID
from .headers import Headers, Lines, kept_lines, reader_of
from .options import Challenge, HttpOptions

_SHAPES: dict[str, Callable[[Description], object]] = {
    "problem": to_problem,
    "pip": lambda description: to_pip(description, "pip"),
    "pip4": lambda description: to_pip(description, "pip4"),
    "google": to_google,
    "kratos": to_kratos,
    "envelope": to_envelope,
    "oauth2": to_oauth2,
}
_BEARER = Challenge("Bearer", {"realm": "api"})
_UNLESS_STATED = frozenset({"cache-control", "retry-after", "www-authenticate"})


@dataclass(frozen=True, slots=True)
class Response:
    """A boundary's answer over HTTP."""

    status: int
    headers: list[tuple[str, str]]
    body: bytes = field(repr=False)


def write_http(decision: Decision, options: HttpOptions, stated: Headers = (), for_failure: bool = False) -> Response:
    """`stated` is the headers that the response has so far, and `for_failure` whether its status is 400 or more."""
    description, exchange, localized = decision.translated(), decision.exchange, decision.localized
    format = options.get("format") or ("problem" if prefers_problem(exchange.header("accept")) else "native")
    body = write_json(description, _SHAPES.get(format)).encode()
    status, delay = description["status"], description.get("retry_after_ms")

    kept = kept_lines(stated, for_failure) if stated else []
    # A framework may have copied its error's headers to the response.
    kept += [line for line in decision.stated_headers if line not in kept]
    varies = [] if "format" in options else ["Accept"]
    if localized:
        varies.append("Accept-Language")
    own = {
        "content-type": PROBLEM_JSON if format == "problem" else "application/json",
        "content-length": str(len(body)),
        REQUEST_ID: decision.correlation_id,
        "x-content-type-options": "nosniff",
        "x-error-code": write_error_code(description),
        "content-language": localized[0] if localized else None,
        "vary": ", ".join(varies),
        "cache-control": "no-store",
        "retry-after": None if delay is None else str(-(-delay // 1000)),
        "www-authenticate": _write(options.get("challenge", _BEARER)) if status == 401 else None,
    }
    if kept:
        own["vary"] = _vary(kept, varies)
        for name in _UNLESS_STATED & dict(kept).keys():
            del own[name]
        kept = [line for line in kept if line[0] not in own]
    kept += [(name, value) for name, value in own.items() if value]
    return Response(status, kept, b"" if exchange.method == "HEAD" else body)


def _vary(stated: Lines, added: list[str]) -> str:
    names = [name for key, value in stated if key == "vary" for name in re.findall(r"[^\s,]+", value)]
    names += [name for name in added if name.lower() not in map(str.lower, names)]
    return "*" if "*" in names else ", ".join(names)


def settle_own_answer(decision: Decision, status: int, headers: Headers) -> bool:
    """Whether the answer of the service's handler for any failure stands. If it does, the failure is reported here.

    It gives way only where it is 500 for an error that has a status of its own.
    """
    # The handler has used a boundary itself, which has reported the failure.
    if reader_of(headers)("x-error-code"):
        return True
    if status == 500 and decision.is_coded:
        return False
    if status >= 400:
        decision.report(status)
    return True


def _write(challenge: Challenge) -> str:
    parameters = []
    for name, value in challenge.parameters.items():
        text = re.sub("[^ -~]+", lambda run: quote(run[0]), well_formed(str(value)))
        text = re.sub(r'["\\]', r"\\\g<0>", text)
        parameters.append(f'{name}="{text}"')
    return f"{challenge.scheme} {', '.join(parameters)}".rstrip()
