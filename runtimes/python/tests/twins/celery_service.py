"""One application's tasks, with errwire and without. Run as a program, it is a worker."""

import json
import sys
import threading

import errwire
import errwire.celery
import redis
import sentry_sdk
from celery import Celery, Task, signals
from celery.exceptions import Ignore
from testing.orders_errors import OrderNotFoundError

from .failures import fail
from .observers import tracked


class VaultSealedError(errwire.ConflictError):
    visibility = "internal"


def fail_in_task(how):
    match how:
        case "internal":
            raise errwire.NotFoundError("PRIVATE row", visibility="internal")
        case "subclass":
            raise VaultSealedError("PRIVATE vault")
        case "unpicklable":
            raise errwire.NotFoundError("PRIVATE row", visibility="internal", context={"lock": threading.Lock()})
        case "private-dependency":
            raise errwire.decode(errwire.encode(errwire.UnauthorizedError("PRIVATE key")))
        case "private-crash":
            raise ValueError("PRIVATE value")
        case "caused":
            raise OrderNotFoundError(order_id="42", shard=7) from KeyError("PRIVATE key")
        case "wrapped":
            raise RuntimeError("load the order") from OrderNotFoundError(order_id="42")
        case "typed-key":
            raise errwire.ConflictError(details={"__type__": "seat", "__value__": 4})
        case "ignored":
            raise Ignore
    fail(how)


def make_app(url, with_errwire, **settings):
    app = Celery("shop", broker=url, backend=url, set_as_current=False, fixups=[])
    if with_errwire:
        errwire.celery.install(app)
    app.conf.update(broker_connection_retry_on_startup=True, **settings)

    class Journalled(Task):
        def on_failure(self, exc, *_):
            write(url, "journal", f"failed with {type(exc).__name__}")

        def on_retry(self, exc, *_):
            write(url, "journal", f"retried after {type(exc).__name__}")

    @app.task(name="order", base=Journalled, shared=False)
    def order(how):
        fail_in_task(how)
        return "ordered"

    @app.task(name="retried", base=Journalled, shared=False, autoretry_for=[errwire.UnavailableError], max_retries=2)
    def retried():
        write(url, "ids", errwire.correlation_id())
        fail("declared-fault")

    retried.default_retry_delay = 0

    @app.task(name="ids", shared=False)
    def ids(earlier=()):
        return [*earlier, errwire.correlation_id()]

    @app.task(name="header", bind=True, shared=False)
    def header(self, name):
        return (self.request.headers or {}).get(name) or self.request.get(name)

    return app


def write(url, key, value):
    with redis.Redis.from_url(url) as client:
        client.rpush(key, json.dumps(value))


def work(url, with_errwire):
    class Transport(sentry_sdk.Transport):
        def capture_envelope(self, envelope):
            if event := envelope.get_event():
                write(url, "events", tracked(event))

    from sentry_sdk.integrations.celery import CeleryIntegration

    sentry_sdk.init(
        "http://key@127.0.0.1/1",
        transport=Transport,
        integrations=[CeleryIntegration()],
        auto_enabling_integrations=False,
    )
    signals.task_postrun.connect(lambda task_id, state, **_: write(url, f"ended-{task_id}", state), weak=False)
    quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat", "--loglevel=critical"]
    make_app(url, with_errwire).worker_main(["--quiet", "worker", "--pool=prefork", "--concurrency=1", *quiet])


if __name__ == "__main__":
    # Under this name, the worker and the tests have the same classes.
    from twins import celery_service

    celery_service.work(sys.argv[1], sys.argv[2] == "errwire")
