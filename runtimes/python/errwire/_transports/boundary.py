from dataclasses import dataclass, field
from typing import get_args

from .._core.foreign.answer import answer_of
from .._core.foreign.classify import classify
from .._core.model.application_error import ApplicationError
from .._core.model.category import closest_category
from .._core.model.copy import copy_with
from .._core.model.description import Audience, Description, Severity
from .._core.model.visibility import is_internal
from .._core.write.describe import describe
from .._core.write.localize import Localized, translate
from .._gen.standard_errors import DownstreamError, DownstreamTimeoutError
from .accept import accepted_languages
from .exchange import REQUEST_ID, Exchange, header_id
from .hang_up import comes_of_hang_up
from .headers import Headers, Lines, reader_of
from .options import BoundaryOptions, ErrorReport
from .recognise import recognise
from .report import deliver, is_wanted

_SEVERITIES: tuple[Severity, ...] = get_args(Severity)


@dataclass(slots=True)
class Decision:
    """What a boundary has decided. A transport has only to write it, and to call one of the `report` methods."""

    thrown: BaseException
    exchange: Exchange
    options: BoundaryOptions
    error: ApplicationError
    """The whole error."""
    is_coded: bool
    """Whether the service chose the error, by raising it or in `map`."""
    is_hang_up: bool
    description: Description = field(repr=False)
    """The error as the audience sees it, in the default language. Trackers print a frame's variables, so no `repr`."""
    audience: Audience
    correlation_id: str
    """An ID that is fit for a header."""
    localized: Localized | None
    stated_headers: Lines
    """Those of the framework's error."""

    @property
    def is_fault(self) -> bool:
        """Whether error trackers are to get the exception."""
        return int(self.description["status"]) >= 500

    def translated(self) -> Description:
        if self.localized is None:
            return self.description.copy()
        texts = {"message": self.localized.message, "hint": self.localized.hint}
        return self.description | {name: text for name, text in texts.items() if text}

    def report(self, status: int | None = None) -> None:
        """`status` is that of an answer which the service gave in the place of this one."""
        status = status or self.description["status"]
        self._deliver(status, self._severity(status))

    def report_hang_up(self) -> None:
        self._deliver(self.description["status"], "info")

    def report_late(self, sent: int, is_complete: bool) -> bool:
        """For a failure after the response has started with `sent`. Gives whether the server is to see it."""
        if self.is_hang_up:
            self.report_hang_up()
            return False
        severity = self._severity(self.description["status"])
        if is_complete and sent >= 400:
            self._deliver(sent, severity)
            return self.is_fault or sent >= 500
        self._deliver(sent, "critical" if severity == "critical" else "error")
        return True

    def _severity(self, status: int) -> Severity:
        for known in _SEVERITIES:
            if known == self.error.severity:
                return known
        return "error" if status >= 500 else "info"

    def _deliver(self, status: int, severity: Severity) -> None:
        if not is_wanted(status, severity, self.options):
            return
        report = ErrorReport(
            error=self.error,
            severity=severity,
            status=status,
            correlation_id=str(self.error.correlation_id),
            request_id=self.exchange.correlation_id,
            method=self.exchange.method,
            path=self.exchange.path,
            thrown=self.thrown,
        )
        deliver(report, self.exchange.request, self.options)


def decide(thrown: BaseException, exchange: Exchange, options: BoundaryOptions, stated: Headers = ()) -> Decision:
    """The boundary: turns any exception into the caller's answer. It never raises.

    `stated` is the headers or trailers that the response has so far.
    """
    original = recognise(thrown, exchange.recognise)
    whole = _mapped(thrown, original, exchange, options)
    is_coded = whole is not None or (original._framework_text is None and answer_of(thrown) is not None)
    is_hang_up = whole is None and comes_of_hang_up(thrown, exchange)
    if whole is None:
        whole = classify(thrown, category="Cancelled") if is_hang_up else original
    headers = list(whole._stated_headers)
    if whole is not original:
        headers += [line for line in original._stated_headers if line[0] not in dict(whole._stated_headers)]
    stated_id = _id_in(headers) or _id_in(stated)
    if not whole.correlation_id:
        whole = copy_with(whole, correlation_id=stated_id or exchange.correlation_id)
    if options.get("expose") and whole._framework_text is not None and whole.status < 500:
        whole = copy_with(
            whole, visibility=None, message=whole._framework_text or closest_category(whole.category).message
        )

    audience = _audience_of(exchange, options)
    error = _public_answer(whole, options) if audience == "public" else whole
    localized = None
    if audience == "public" and options.get("translations") and not is_internal(error):
        localized = translate(error, accepted_languages(exchange.header("accept-language")), options["translations"])
    description = describe(error, audience, options.get("stack", True))
    correlation_id = header_id(str(whole.correlation_id)) or stated_id or exchange.correlation_id
    return Decision(
        thrown,
        exchange,
        options,
        whole,
        is_coded,
        is_hang_up,
        description,
        audience,
        correlation_id,
        localized,
        headers,
    )


def _id_in(headers: Headers) -> str | None:
    return header_id(reader_of(headers)(REQUEST_ID)) if headers else None


def _mapped(
    thrown: BaseException, original: ApplicationError, exchange: Exchange, options: BoundaryOptions
) -> ApplicationError | None:
    """The error that answers in the original's place, if `map` changes anything."""
    if "map" not in options:
        return None
    try:
        replacement: object = options["map"](thrown, exchange.request)
        if not isinstance(replacement, BaseException | None):
            raise TypeError('The errwire option "map" must give an exception, or None.')
    except Exception as failure:
        if failure is thrown:
            return None
        # It was raised while the original was being handled, which is beside it in the tree already. It may be frozen.
        object.__setattr__(failure, "__suppress_context__", True)
        return copy_with(original, causes=(*original.causes, failure))
    if replacement is None or replacement is thrown:
        return None
    known = recognise(replacement, exchange.recognise)
    return known if known.causes else copy_with(known, causes=(thrown,))


def _audience_of(exchange: Exchange, options: BoundaryOptions) -> Audience:
    audience = options.get("audience")
    try:
        chosen = audience(exchange.request) if callable(audience) else audience
        return "internal" if chosen == "internal" else "public"
    except Exception:
        # A caller that cannot be identified gets the least.
        return "public"


def _public_answer(error: ApplicationError, options: BoundaryOptions) -> ApplicationError:
    forward = options.get("forward", False)
    if not error.remote or (forward if isinstance(forward, bool) else error.domain in forward):
        return error
    cls = DownstreamTimeoutError if error.category in ("Timeout", "NoResponse") else DownstreamError
    answer = cls(correlation_id=error.correlation_id, retry_after_ms=error.retry_after_ms)
    answer.retryable = error.retryable
    return answer
