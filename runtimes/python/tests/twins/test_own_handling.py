import socket
import subprocess
import sys
from pathlib import Path

import httpx
import pytest
from websockets.sync.client import connect

from .http_twins import twins_of


@pytest.mark.parametrize("name", ["starlette", "fastapi", "flask"])
def test_the_services_handlers_for_every_failure_run(name):
    with twins_of(name, own_handlers=True) as twins:
        assert twins.compare("/nowhere", is_own=True).status == 418
        [report] = twins.compare("/order/crash", is_own=True).traces.reports
        assert (type(report.thrown), report.status) == (ZeroDivisionError, 500)
        assert "handled OrderNotFoundError" in twins.compare("/order/declared", 404).traces.journal
        twins.compare("/order/declared-fault", 503)


def test_flask_propagates_a_crash_where_it_is_told_to():
    with twins_of("flask", PROPAGATE_EXCEPTIONS=True) as twins:
        stock, ours = twins.stock.ask("/order/crash"), twins.ours.ask("/order/crash")
        assert (ours.headers, ours.body, ours.traces.events) == (stock.headers, stock.body, stock.traces.events)
        assert [(type(it.thrown), it.status) for it in ours.traces.reports] == [(ZeroDivisionError, 500)]
        assert "x-error-code" in dict(twins.ours.ask("/order/declared-fault").headers)
        assert twins.ours.ask("/order/declared").status == 404


def under_gunicorn(has_errwire):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address, descriptor = f"127.0.0.1:{listener.getsockname()[1]}", listener.fileno()
        options = ["--bind", f"fd://{descriptor}", "--threads", "2", "--log-level", "error", "--no-control-socket"]
        command = [sys.executable, "-m", "gunicorn", *options, f"twins.flask_service:for_gunicorn({has_errwire})"]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        server = subprocess.Popen(command, cwd=Path(__file__).parents[1], pass_fds=[descriptor], **streams)
    try:
        with connect(f"ws://{address}/socket", open_timeout=60) as websocket:
            websocket.send("echo")
            heard = websocket.recv()
        with httpx.Client(base_url=f"http://{address}", headers={"Connection": "close"}) as client:
            file = client.get("/file")
    finally:
        server.terminate()
    return heard, file.content, file.headers["content-length"], server.communicate(timeout=60)[0]


@pytest.mark.skipif(sys.platform == "win32", reason="gunicorn needs a POSIX system")
def test_a_websocket_and_a_file_under_gunicorn_are_as_before():
    assert under_gunicorn(True) == under_gunicorn(False)


def test_a_flask_stream_that_fails_before_its_first_chunk_is_answered():
    with twins_of("flask") as twins:
        ours = twins.ours.ask("/unstarted/declared")
    assert (ours.status, [report.status for report in ours.traces.reports]) == (404, [404])
    assert [value for name, value in ours.headers if name == "content-type"] == ["application/json"]


@pytest.mark.parametrize("name", ["starlette", "fastapi", "asgi"])
def test_an_answer_says_whether_its_connection_will_be_dropped(name):
    with twins_of(name) as twins, httpx.Client(base_url=twins.ours.url) as client:
        said = [client.get(f"/order/{it}").headers.get("connection") for it in ("declared", "crash", "declared-fault")]
    assert said == [None, "close", "close"]
