import contextlib
import functools
import sys
from collections.abc import Callable, Sequence
from typing import Any

from celery import Celery, signals

from .._core.foreign.answer import answer_of
from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.copy import copy_with
from .._core.model.correlation import CURRENT, correlation_id
from .._core.read.decode import decode
from .._core.write.encode import encode
from .._transports.exchange import REQUEST_ID, header_id

_MEMBER = "errwire"
_TOKEN = "_errwire_token"


def install(app: Celery, *, catalogs: Sequence[Catalog] = ()) -> None:
    """Sends the correlation ID with each task, and brings an error back with its class, its members and its visibility.

    Call it wherever the application is made, so that senders and workers both have it. An error's class is found among
    the imported modules, as Celery finds it, and else in `catalogs`.
    """
    app.send_task = _with_correlation_id(app.send_task)
    signals.task_prerun.connect(functools.partial(_start, app), weak=False, dispatch_uid=f"errwire-{id(app)}")
    signals.task_postrun.connect(_end, weak=False, dispatch_uid="errwire")
    # Each thread may make a backend of its own, and the first is made only once the application is configured.
    make_backend = app._get_backend
    app._get_backend = lambda: _keeping_errors(make_backend(), catalogs)
    if app._backend is not None:
        _keeping_errors(app._backend, catalogs)


def _with_correlation_id(send_task: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(send_task)
    def send(*args: Any, **options: Any) -> Any:
        if current := header_id(correlation_id()):
            options["headers"] = {REQUEST_ID: current, **(options.get("headers") or {})}
        return send_task(*args, **options)

    return send


def _start(app: Celery, task: Any, task_id: str, **_: object) -> None:
    if task.app is app:
        request = task.request
        sent = header_id((request.headers or {}).get(REQUEST_ID) or request.get(REQUEST_ID))
        # A task that is run eagerly has no message, and is still inside its sender's request.
        setattr(request, _TOKEN, CURRENT.set(sent or correlation_id() or task_id))


def _end(task: Any, **_: object) -> None:
    if token := vars(task.request).pop(_TOKEN, None):
        CURRENT.reset(token)


def _keeping_errors(backend: Any, catalogs: Sequence[Catalog]) -> Any:
    prepare, to_python = backend.prepare_exception, backend.exception_to_python

    def prepare_exception(exc: BaseException, serializer: str | None = None) -> Any:
        thrown = _as_raised(exc)
        stored = prepare(exc, serializer if thrown is exc else "json")
        error = answer_of(thrown)
        if error is None or not isinstance(stored, dict):
            return stored
        cls = type(error)
        stamped = error if error.correlation_id else copy_with(error, correlation_id=correlation_id())
        # As text, since Celery's serializers give some keys of an object a meaning of their own.
        whole = {"json": encode(stamped), "remote": error.remote}
        stored[_MEMBER] = whole | {"module": cls.__module__, "class": cls.__qualname__}
        if error is thrown:
            # A reader without `install` would make the class from the message alone, which makes internal text public.
            stored.update(exc_module=None, exc_type=cls.__name__)
        return stored

    def exception_to_python(exc: Any) -> Any:
        stored = exc.get(_MEMBER) if isinstance(exc, dict) else None
        if not isinstance(stored, dict):
            return to_python(exc)
        error = _restore(stored, catalogs)
        if exc.get("exc_module") is None:
            return error
        wrapper = to_python(exc)
        # The wrapper adds its text again.
        if error.operations[:1] == (str(wrapper),):
            error.operations = error.operations[1:]
        object.__setattr__(wrapper, "__cause__", error)
        return wrapper

    backend.prepare_exception, backend.exception_to_python = prepare_exception, exception_to_python
    return backend


def _as_raised(exc: BaseException) -> BaseException:
    """For an error that cannot be pickled, a worker takes a base class with the same message and nothing else."""
    handled = sys.exception()
    is_stand_in = isinstance(handled, ApplicationError) and isinstance(handled, type(exc)) and handled.args == exc.args
    return handled if is_stand_in and handled is not None else exc


def _restore(stored: dict[str, Any], catalogs: Sequence[Catalog]) -> ApplicationError:
    cls = _imported_class(stored)
    if cls and cls._definition.domain:
        catalogs = [Catalog(cls._definition.domain, [cls]), *catalogs]
    error = decode(stored.get("json", ""), catalogs=catalogs)
    if cls and not cls._definition.domain and issubclass(cls, type(error)):
        error.__class__ = cls
    # A task is the service's own code, so its error is a dependency's only if it was one in the worker.
    error.remote = stored.get("remote") is not False
    return error


def _imported_class(stored: dict[str, Any]) -> type[ApplicationError] | None:
    """It imports nothing, and calls nothing that a stored result names."""
    with contextlib.suppress(AttributeError, KeyError, TypeError):
        found: Any = sys.modules[stored["module"]]
        for name in stored["class"].split("."):
            found = vars(found)[name]
        if isinstance(found, type) and issubclass(found, ApplicationError):
            return found
    return None
