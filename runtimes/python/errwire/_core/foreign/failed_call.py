"""What happened to a call that got no answer.

A client's class does not say it. urllib3's refused connection derives from its time-out, requests calls a time-out
in mid-body a `ConnectionError`, and httpx has one class for a refusal and a bad certificate. What they carry says it.
"""

import re

_LIBRARIES = frozenset(
    {"aiohttp", "http", "httpcore", "httpcore2", "httpx", "httpx2", "requests", "ssl", "urllib", "urllib3"}
)
_MAX_DEPTH = 16

# The first row that names one of an exception's classes decides.
_EVENTS = [
    (category, frozenset(classes.split()))
    for category, classes in [
        ("Unavailable", "NewConnectionError gaierror ConnectionRefusedError ConnectionResetError BrokenPipeError"),
        ("Unavailable", "ServerDisconnectedError IncompleteRead SSLEOFError SSLZeroReturnError SSLSyscallError"),
        ("Timeout", "TimeoutError Timeout TimeoutException"),
        ("Unknown", "CertificateError SSLCertVerificationError ServerFingerprintMismatch BadStatusLine"),
    ]
]
# These say that a connection failed, and leave the reason to what they carry.
_CONNECTION_FAILURES = frozenset({"ClientConnectionError", "ConnectionError", "NetworkError"})
# One class stands for an answer that is malformed and for one that ends early, so only the text tells them apart.
_PROTOCOL_FAILURES = frozenset({"ClientPayloadError", "ProtocolError", "RemoteProtocolError"})
_ENDED_EARLY = re.compile("disconnected|peer closed|ended prematurely|not completed|ConnectionTerminated|StreamReset")
_NO_ROUTE = re.compile("unreachable|no route to host|is down", re.IGNORECASE)


def is_client_error(error: object) -> bool:
    return any(cls.__module__.partition(".")[0] in _LIBRARIES for cls in type(error).__mro__)


def what_happened(error: BaseException) -> tuple[str, BaseException]:
    """The category of an HTTP client's error, and the exception within it that shows it."""
    category = "Unknown"
    current = error
    for _ in range(_MAX_DEPTH):
        names = {cls.__name__ for cls in type(current).__mro__}
        for event, classes in _EVENTS:
            if names & classes:
                return event, current
        if names & _PROTOCOL_FAILURES and _ENDED_EARLY.search(str(current)):
            return "Unavailable", current
        if "SSLError" in names:
            category = "Unknown"
        elif names & _CONNECTION_FAILURES or (type(current) is OSError and _NO_ROUTE.search(str(current))):
            category = "Unavailable"
        # `__context__` is left alone: it may be an earlier attempt's failure, which the caller was handling.
        members = current.exceptions if isinstance(current, BaseExceptionGroup) else ()
        links = (*members, *current.args, current.__cause__, vars(current).get("reason"))
        carried = next((link for link in links if isinstance(link, BaseException)), None)
        if carried is None:
            break
        current = carried
    return category, current
