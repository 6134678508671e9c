import contextlib
from typing import NamedTuple

from .._core.application_error import ApplicationError
from .._core.copy import amend
from .._core.describe import describe
from .._core.description import Audience, Description
from .._core.localize import translate
from .._core.visibility import is_internal
from .._gen.standard_errors import DownstreamError, DownstreamTimeoutError
from .accept import accepted_languages
from .exchange import Exchange, Recognised, header_id
from .options import BoundaryOptions
from .recognise import recognise
from .report import report


class Decision(NamedTuple):
    """What a boundary has decided. A transport has only to write it."""

    description: Description
    """The error as the audience sees it, in the default language."""
    audience: Audience
    correlation_id: str
    """An ID that is fit for a header."""
    localized: tuple[str, str] | None
    """The language and the message."""
    asked_headers: dict[str, str]


def decide(thrown: BaseException, exchange: Exchange, options: BoundaryOptions) -> Decision:
    """The boundary: turns any exception into the caller's answer, and reports it. It never raises."""
    known = _identify(thrown, exchange, options)
    whole = _stamp(known.error, exchange)
    audience = _audience_of(exchange, options)
    error = _public_answer(whole, options) if audience == "public" else whole
    localized = None
    if audience == "public" and options.get("translations") and not is_internal(error):
        localized = translate(error, accepted_languages(exchange.header("accept-language")), options["translations"])
    description = describe(error, audience, options.get("stack", True))
    report(whole, description["status"], exchange, options, late=False)
    correlation_id = header_id(str(whole.correlation_id)) or exchange.correlation_id
    return Decision(description, audience, correlation_id, localized, known.headers)


def report_late(thrown: BaseException, status: int, exchange: Exchange, options: BoundaryOptions) -> None:
    """For a failure that the caller cannot be told of, since the response has started with `status`."""
    report(_stamp(_identify(thrown, exchange, options).error, exchange), status, exchange, options, late=True)


def _identify(thrown: BaseException, exchange: Exchange, options: BoundaryOptions) -> Recognised:
    try:
        replacement: object = options["map"](thrown, exchange.request) if "map" in options else None
        if not isinstance(replacement, BaseException | None):
            raise TypeError('The errwire option "map" must give an exception, or None.')
    except Exception as failure:
        known = recognise(thrown, exchange.recognise)
        if failure is thrown:
            return known
        # It was raised while the original was being handled, which is beside it in the tree already.
        failure.__suppress_context__ = True
        return Recognised(amend(known.error, causes=(*known.error.causes, failure)), known.headers)
    if replacement is None or replacement is thrown:
        return recognise(thrown, exchange.recognise)
    known = recognise(replacement, exchange.recognise)
    return known if known.error.causes else Recognised(amend(known.error, causes=(thrown,)), known.headers)


def _stamp(error: ApplicationError, exchange: Exchange) -> ApplicationError:
    return error if error.correlation_id else amend(error, correlation_id=exchange.correlation_id)


def _audience_of(exchange: Exchange, options: BoundaryOptions) -> Audience:
    audience = options.get("audience")
    # A caller that cannot be identified gets the least.
    with contextlib.suppress(Exception):
        if (audience(exchange.request) if callable(audience) else audience) == "internal":
            return "internal"
    return "public"


def _public_answer(error: ApplicationError, options: BoundaryOptions) -> ApplicationError:
    forward = options.get("forward", False)
    if not error.remote or (forward if isinstance(forward, bool) else error.domain in forward):
        return error
    cls = DownstreamTimeoutError if error.category in ("Timeout", "NoResponse") else DownstreamError
    answer = cls(correlation_id=error.correlation_id, retry_after_ms=error.retry_after_ms)
    answer.retryable = error.retryable
    return answer
