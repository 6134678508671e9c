import re

from .._core.values.limits import exceeds

_MAX_BYTES = 16 * 1024
# Each part of the header is a parameter, or else a bare word: a scheme, or the token68 that may follow one.
_PART = re.compile(
    r"""([ \t,]*)(?:([\w!#$%&'*+.^`|~-]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^ \t,"=]+))|([^ \t,"]+))""",
    re.ASCII | re.DOTALL,
)
_QUOTED_PAIR = re.compile(r"\\(.)", re.DOTALL)


def bearer_parameters(header: str) -> dict[str, str]:
    """Those of the first Bearer challenge in `WWW-Authenticate` (RFC 9110, section 11.6.1), by lower-case names.

    Reading stops where the header stops making sense.
    """
    parameters: dict[str, str] | None = None
    at = len(header) if exceeds(header, _MAX_BYTES) else 0
    while part := _PART.match(header, at):
        gap, name, quoted, bare, word = part.groups("")
        if name and parameters is not None:
            parameters[name.lower()] = bare or _QUOTED_PAIR.sub(r"\1", quoted)
        elif not name and (at == 0 or "," in gap):
            if parameters is not None:
                break
            parameters = {} if word.lower() == "bearer" else None
        at = part.end()
    return parameters or {}
