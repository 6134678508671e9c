"""Two workers on a real Redis, one with errwire and one without, each with Celery's default pool and JSON backend."""

import json
import os
import socket
import subprocess
import sys
import threading
from contextlib import ExitStack, contextmanager
from pathlib import Path

import errwire
import errwire.celery
import httpx
import pytest
import redis
from celery import Celery, chord
from celery.result import AsyncResult
from testing.orders_errors import OrderNotFoundError, catalog
from testing.servers import with_wsgi

from .celery_service import VaultSealedError, make_app

PATIENCE = 120

# A result unsubscribes when it is collected, which may be after Redis has stopped, and then waits for Redis to come back.
del AsyncResult.__del__


@contextmanager
def running(*command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


class Side:
    def __init__(self, url, with_errwire):
        self.url = url
        self.app = make_app(url, with_errwire)
        self.redis = redis.Redis.from_url(url, socket_timeout=2 * PATIENCE)

    def send(self, name, *args, **options):
        return self.app.tasks[name].apply_async(args, **options)

    def run(self, name, *args, runs=1):
        """Gives the result, and the states, hooks and tracker's events that the task left."""
        self.redis.delete("journal", "events", "ids")
        result = self.send(name, *args)
        states = [json.loads(self.redis.blpop(f"ended-{result.id}", PATIENCE)[1]) for _ in range(runs)]
        return result, (states, self.written("journal"), self.written("events"))

    def written(self, key):
        return [json.loads(line) for line in self.redis.lrange(key, 0, -1)]

    def failure_of(self, how):
        return self.send("order", how).get(PATIENCE, propagate=False)


@pytest.fixture(scope="module")
def sides(tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    server = ["redis-server", "--bind", "127.0.0.1", "--port", port, "--save", ""]
    with ExitStack() as processes:
        log = processes.enter_context(running(*server, cwd=tmp_path_factory.mktemp("redis"), stdout=subprocess.PIPE))
        assert any(b"Ready to accept" in line for line in log.stdout)
        urls = {name: f"redis://127.0.0.1:{port}/{at}" for at, name in enumerate(["stock", "errwire"])}
        for name, url in urls.items():
            worker = [sys.executable, "-m", "twins.celery_service", url, name]
            environment = {**os.environ, "C_FORCE_ROOT": "1"}
            processes.enter_context(running(*worker, cwd=Path(__file__).parents[1], env=environment))
        yield Side(urls["stock"], False), Side(urls["errwire"], True)


@pytest.fixture
def ours(sides):
    return sides[1]


@pytest.mark.parametrize("how", ["well", "crash", "declared", "declared-fault", "wrapped", "handled", "ignored"])
def test_states_hooks_and_the_tracker_are_as_before(sides, how):
    (stock_result, stock), (result, ours) = (side.run("order", how) for side in sides)
    assert (ours, result.state, result.traceback) == (stock, stock_result.state, stock_result.traceback)
    assert len(ours[2]) == (result.state == "FAILURE")
    if not how.startswith("declared"):
        assert (type(result.result), str(result.result)) == (type(stock_result.result), str(stock_result.result))


def test_retries_are_as_before_and_keep_the_id(sides):
    with errwire.correlate("req-1"):
        (_, stock), (result, ours) = (side.run("retried", runs=3) for side in sides)
    assert ours == stock and ours[0] == ["RETRY", "RETRY", "FAILURE"]
    assert sides[1].written("ids") == ["req-1"] * 3
    assert (type(result.result), result.result.retry_after_ms) == (errwire.UnavailableError, 1500)


def test_a_declared_error_comes_back_as_its_class(ours):
    with errwire.correlate("req-1"), pytest.raises(OrderNotFoundError) as raised:
        ours.send("order", "caused").get(PATIENCE)
    error = raised.value
    assert (error.order_id, error.correlation_id, error.context, error.remote) == ("42", "req-1", {"shard": 7}, False)
    assert error.causes[0].type == "KeyError" and "in fail_in_task" in error.stack_trace


def test_a_class_of_no_catalog_and_any_detail_come_back(ours):
    assert type(ours.failure_of("subclass")) is VaultSealedError
    assert ours.failure_of("typed-key").details == {"__type__": "seat", "__value__": 4}


def test_a_wrapper_keeps_its_class_and_answers_as_its_cause(ours):
    wrapper = ours.failure_of("wrapped")
    answer = errwire.to_application_error(wrapper)
    assert (type(wrapper), type(answer), answer.operations) == (RuntimeError, OrderNotFoundError, ("load the order",))


STATUSES = {
    "caused": 404,
    "internal": 404,
    "subclass": 409,
    "unpicklable": 404,
    "private-dependency": 502,
    "private-crash": 500,
}


@pytest.mark.parametrize("reader_has_errwire", [True, False])
def test_private_text_does_not_reach_the_public(ours, reader_has_errwire):
    reader, asked = make_app(ours.url, reader_has_errwire), []
    with with_wsgi(lambda: reader.tasks["order"].delay(asked[-1]).get(PATIENCE)) as url, httpx.Client() as client:
        for how, status in STATUSES.items():
            asked.append(how)
            response = client.get(url, timeout=PATIENCE)
            assert response.status_code == (status if reader_has_errwire else 500)
            assert "PRIVATE" not in f"{response.headers}{response.text}"


def test_a_class_that_has_moved_is_found_in_the_catalogs(ours):
    result, _ = ours.run("order", "declared")
    key = f"celery-task-meta-{result.id}"
    ours.redis.set(key, ours.redis.get(key).replace(b"testing.orders_errors", b"gen.orders_errors"))
    reader = Celery(backend=ours.url, set_as_current=False, fixups=[])
    errwire.celery.install(reader, catalogs=[catalog])
    assert type(reader.AsyncResult(result.id).result) is OrderNotFoundError
    assert type(ours.app.AsyncResult(result.id).result) is errwire.NotFoundError


def test_each_threads_backend_restores_errors(ours):
    failures = []
    thread = threading.Thread(target=lambda: failures.append(ours.failure_of("declared")))
    thread.start()
    thread.join()
    assert [type(it) for it in failures] == [OrderNotFoundError]


def test_the_id_goes_down_a_chain_and_stays_with_no_later_task(ours):
    ids = ours.app.tasks["ids"]
    with errwire.correlate("req-1"):
        assert (ids.s() | ids.s())().get(PATIENCE) == ["req-1", "req-1"]
        assert ids.apply().get() == ["req-1"] == [errwire.correlation_id()]
        assert ours.send("header", "tenant", headers={"tenant": "acme"}).get(PATIENCE) == "acme"
    later = ids.delay()
    assert later.get(PATIENCE) == [later.id]


def test_a_chain_and_a_chord_fail_with_their_members_error(ours):
    order, ids = ours.app.tasks["order"], ours.app.tasks["ids"]
    with pytest.raises(OrderNotFoundError):
        (order.s("declared") | ids.s())().get(PATIENCE)
    failure = chord([order.s("well"), order.s("internal")], ids.s(), app=ours.app)().get(PATIENCE, propagate=False)
    assert type(failure).__name__ == "ChordError" and "PRIVATE" not in errwire.encode(failure, audience="public")
