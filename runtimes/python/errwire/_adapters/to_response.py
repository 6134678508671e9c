from collections.abc import Mapping
from typing import Unpack

from .._core.correlation import correlation_id
from .._transports.exchange import Exchange, correlation_id_of, header_id
from .._transports.http_answer import Response, answer_http
from .._transports.options import HttpOptions, check_options


def to_response(
    error: BaseException,
    *,
    request: object = None,
    method: str = "",
    path: str = "",
    headers: Mapping[str, str] | None = None,
    **options: Unpack[HttpOptions],
) -> Response:
    """Answers any exception, and reports it, as every boundary does. It is for frameworks without a module here.

    `request` is what the hooks get. `path`, which may have a query, and `headers` are the request's.
    """
    check_options(options)
    sent = {name.lower(): value for name, value in (headers or {}).items()}

    def header(name: str) -> str:
        return sent.get(name, "")

    path, _, query = path.partition("?")
    current = header_id(correlation_id()) or correlation_id_of(header, query)
    return answer_http(error, Exchange(request, method, path, header, current), options)
