"""What a service leaves behind besides its answer: in its database, its error tracker, its tracer and its hooks."""

import sqlite3
import threading
from contextlib import contextmanager
from dataclasses import dataclass

import sentry_sdk
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import SimpleSpanProcessor
from opentelemetry.sdk.trace.export.in_memory_span_exporter import InMemorySpanExporter
from opentelemetry.trace import SpanKind


class _Transport(sentry_sdk.Transport):
    def __init__(self, events):
        super().__init__()
        self.events = events

    def capture_envelope(self, envelope):
        if event := envelope.get_event():
            self.events.append(event)


@contextmanager
def sentry(**options):
    """Gives the list that each event is added to."""
    events = []
    sentry_sdk.init("http://key@127.0.0.1/1", transport=_Transport(events), **options)
    try:
        yield events
    finally:
        sentry_sdk.get_client().close()
        sentry_sdk.get_global_scope().set_client(None)


def tracked(event):
    """The exception's class, and the function that raised it."""
    if "exception" not in event:
        return "a message", None
    last = event["exception"]["values"][-1]
    return last["type"], last["stacktrace"]["frames"][-1]["function"]


@dataclass
class Traces:
    rows: list
    journal: list
    spans: list
    traced_statuses: list
    events: list
    reports: list


class Observers:
    """Those of one service. `options` is `None` for the twin without errwire."""

    def __init__(self, events, options):
        self.events = events
        self.journal = []
        self.reports = []
        self.options = options if options is None else {"on_error": lambda it, _: self.reports.append(it), **options}
        self.database = sqlite3.connect(":memory:", check_same_thread=False)
        self.database.execute("create table orders (name)")
        self._exporter = InMemorySpanExporter()
        self.tracer = TracerProvider(shutdown_on_exit=False)
        self.tracer.add_span_processor(SimpleSpanProcessor(self._exporter))
        self._finished = threading.Semaphore(0)

    def insert(self):
        self.database.execute("insert into orders values ('half done')")

    def end_transaction(self, failure):
        self.journal.append("commit" if failure is None else "rollback")
        (self.database.commit if failure is None else self.database.rollback)()

    @contextmanager
    def transaction(self):
        try:
            yield
        except Exception as failure:
            self.end_transaction(failure)
            raise
        self.end_transaction(None)

    def finish(self, *_):
        self._finished.release()

    def take(self, requests=1):
        """Waits until the server is done with the requests, and gives what they left."""
        for _ in range(requests):
            assert self._finished.acquire(timeout=20)
        self.database.rollback()
        rows = self.database.execute("select * from orders").fetchall()
        self.database.executescript("delete from orders")
        served = [span for span in self._exporter.get_finished_spans() if span.kind is SpanKind.SERVER]
        spans = [
            (span.status.status_code.name, [event.attributes.get("exception.type") for event in span.events])
            for span in served
        ]
        statuses = [span.attributes["http.status_code"] for span in served if "http.status_code" in span.attributes]
        traces = Traces(rows, self.journal[:], spans, statuses, [*map(tracked, self.events)], self.reports[:])
        for taken in (self._exporter, self.journal, self.events, self.reports):
            taken.clear()
        return traces
