from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

CURRENT: ContextVar[str | None] = ContextVar("errwire.correlation_id", default=None)


def correlation_id() -> str | None:
    """The correlation ID of the request that is being answered."""
    return CURRENT.get()


@contextmanager
def correlate(correlation_id: str) -> Iterator[None]:
    """Sets the correlation ID for work that no boundary started, such as a job from a queue."""
    token = CURRENT.set(correlation_id)
    try:
        yield
    finally:
        CURRENT.reset(token)
