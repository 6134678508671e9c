from .._core.foreign.failed_call import is_client_error
from .._core.model.application_error import ApplicationError
from .._core.model.tree import foreign_original, stated_causes_of
from .._core.values.limits import MAX_ERRORS
from .exchange import Exchange

# What Starlette, uvicorn, Werkzeug and gunicorn raise for a caller that has gone.
_HANG_UPS = frozenset({"ClientDisconnect", "ClientDisconnected", "WebSocketDisconnect", "NoMoreData"})
# These may also come from a dependency's connection, so they count only once the caller is known to be gone.
_BROKEN_CONNECTIONS = (BrokenPipeError, ConnectionAbortedError, ConnectionResetError, EOFError)


def comes_of_hang_up(thrown: BaseException, exchange: Exchange) -> bool:
    """Whether an exception is foreign, and each of its causes leads to the caller's hanging up."""
    pending = [thrown]
    for _ in range(MAX_ERRORS):
        if not pending:
            return True
        error = foreign_original(pending.pop())
        if error is None or isinstance(error, ApplicationError) or is_client_error(error):
            return False
        names = {cls.__name__ for cls in type(error).__mro__}
        # Starlette gives that name to any `OSError` of a streamed body, such as a missing file.
        is_doubtful = "ClientDisconnect" in names and isinstance(error.__context__, OSError)
        if names & _HANG_UPS and (not is_doubtful or exchange.is_caller_gone()):
            continue
        if type(error) in _BROKEN_CONNECTIONS and exchange.is_caller_gone():
            continue
        causes = stated_causes_of(error)
        if not causes:
            return False
        pending += causes
    return False
