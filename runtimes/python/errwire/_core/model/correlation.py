from contextlib import ContextDecorator
from contextvars import ContextVar

CURRENT: ContextVar[str | None] = ContextVar("errwire.correlation_id", default=None)


def correlation_id() -> str | None:
    """The correlation ID of the request that is being answered."""
    return CURRENT.get()


# `contextmanager` assigns to an exception that passes through it, which a frozen one refuses.
class _Correlation(ContextDecorator):
    def __init__(self, correlation_id: str) -> None:
        self._id = correlation_id

    def __enter__(self) -> None:
        self._token = CURRENT.set(self._id)

    def __exit__(self, *_: object) -> None:
        CURRENT.reset(self._token)

    def _recreate_cm(self) -> "_Correlation":
        """Calls of a decorated function may overlap, so each has its own."""
        return _Correlation(self._id)


def correlate(correlation_id: str) -> _Correlation:
    """Sets the correlation ID for work that no boundary started, such as a job from a queue."""
    return _Correlation(correlation_id)
