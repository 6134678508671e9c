import socket

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from .failures import STATUSES
from .http_twins import SERVICES, twins_of

ORIGIN = {"Origin": "https://shop.example"}


@pytest.fixture(scope="module")
def twins(request):
    with twins_of(request.param) as twins:
        yield twins


def of(*names):
    return pytest.mark.parametrize("twins", names, indirect=True, scope="module")


every_service = of(*SERVICES)
every_framework = of("starlette", "fastapi", "flask")
both_on_starlette = of("starlette", "fastapi")


@every_service
def test_a_success_commits(twins):
    traces = twins.compare("/order/well").traces
    assert (len(traces.rows), len(traces.spans), traces.reports) == (1, 1, [])


@every_service
@pytest.mark.parametrize(("how", "status"), STATUSES.items())
def test_a_failure_rolls_back_and_a_fault_reaches_the_tracker(twins, how, status):
    traces = twins.compare(f"/order/{how}", status).traces
    assert traces.rows == [] and "rollback" in traces.journal
    assert traces.events == [(type(traces.reports[0].thrown).__name__, "fail")] * (status >= 500)


@every_framework
@pytest.mark.parametrize("status", [304, 307, 400, 401, 403, 416, 429])
def test_stated_headers_stay(twins, status):
    twins.compare(f"/stated/{status}", headers=ORIGIN)


@every_framework
def test_a_frameworks_own_fault_reaches_the_tracker_once(twins):
    outcome = twins.ours.ask("/stated/503")
    assert [function for _, function in outcome.traces.events] == ["stated"]
    assert [report.error.retry_after_ms for report in outcome.traces.reports] == [120_000]


@every_framework
@pytest.mark.parametrize(
    ("path", "given"),
    [
        ("/nowhere", {"headers": ORIGIN}),
        ("/nowhere?own-id", {}),
        ("/order/well?own-id", {}),
        ("/file", {"method": "DELETE"}),
        ("/file", {"method": "HEAD"}),
        ("/file", {"headers": {"Range": "bytes=2-9"}}),
        ("/private", {}),
        ("/session/well", {}),
        ("/session/crash", {}),
        ("/upload", {"method": "POST", "files": {"file": b"x" * 2**21}}),
        ("/upload", {"method": "OPTIONS", "headers": ORIGIN | {"Access-Control-Request-Method": "POST"}}),
    ],
    ids=lambda it: it if isinstance(it, str) else "-".join(it),
)
def test_the_usual_companions_work_as_before(twins, path, given):
    twins.compare(path, **given)


@every_framework
def test_a_handler_for_one_class_answers(twins):
    assert twins.compare("/order/handled", is_own=True).traces.reports == []


@every_framework
@pytest.mark.parametrize("how", ["crash", "declared"])
def test_a_browser_may_read_each_answer(twins, how):
    headers = twins.ours.ask(f"/order/{how}", headers=ORIGIN).headers
    assert [value for name, value in headers if name == "access-control-allow-origin"] == [ORIGIN["Origin"]]


@of("fastapi", "flask")
def test_a_challenge_stays(twins):
    assert "Bearer" not in str(twins.compare("/basic").headers)


@every_service
def test_a_stream_is_whole(twins):
    assert twins.compare("/stream/well").body == b"firstsecond"


@every_service
@pytest.mark.parametrize("how", ["crash", "declared", "missing-file"])
def test_a_stream_that_fails_breaks_off(twins, how):
    stock, ours = twins.stock.ask(f"/stream/{how}"), twins.ours.ask(f"/stream/{how}")
    assert (ours.status, ours.body) == (200, None)
    assert (ours.traces.events, ours.traces.journal) == (stock.traces.events, stock.traces.journal)
    assert [(report.status, report.severity) for report in ours.traces.reports] == [(200, "error")]


@both_on_starlette
@pytest.mark.parametrize("how", ["crash", "declared"])
def test_a_mounted_application_answers_once_and_its_parent_sees_the_failure(twins, how):
    stock, ours = twins.stock.ask(f"/mounted/order/{how}"), twins.ours.ask(f"/mounted/order/{how}")
    assert [report.status for report in ours.traces.reports] == [ours.status] == [STATUSES[how]]
    assert ours.traces.journal == stock.traces.journal
    assert ours.traces.events == (stock.traces.events if how == "crash" else [])


@both_on_starlette
def test_lifespan_authentication_and_background_tasks_work_as_before(twins):
    assert twins.compare("/started").body == b"yes"
    twins.compare("/private", is_own=True, headers={"Authorization": "wrong"})
    twins.compare("/file/")
    [report] = twins.compare("/background/crash").traces.reports
    assert (report.status, report.severity) == (200, "error")


@pytest.mark.parametrize(
    ("twins", "path"),
    [("asgi", "/refused/{}"), ("fastapi", "/background/{}?status=400")],
    indirect=["twins"],
    scope="module",
)
@pytest.mark.parametrize(("how", "severity"), [("declared", "info"), ("crash", "error")])
def test_a_failure_after_a_complete_refusal_aborts_nothing(twins, path, how, severity):
    stock, ours = twins.stock.ask(path.format(how)), twins.ours.ask(path.format(how))
    assert ours.body == stock.body is not None
    assert [(report.status, report.severity) for report in ours.traces.reports] == [(400, severity)]
    assert ours.traces.events == (stock.traces.events if how == "crash" else [])


@of("fastapi")
@pytest.mark.parametrize(
    ("path", "status"),
    [("/dependent/crash", 500), ("/dependent/declared", 404), ("/dependent/well?limit=x", 400), ("/misshapen", 500)],
)
def test_dependencies_with_yield_get_the_exception(twins, path, status):
    twins.compare(path, status)


@of("flask")
@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("/folder", {}),
        ("/nothing", {}),
        ("/after/crash", {}),
        ("/after/declared", {"status": 404}),
        ("/own-response", {"is_own": True}),
        ("/admin/crash", {"is_own": True}),
        ("/admin/time-out", {"is_own": True}),
        ("/admin/declared-fault", {"status": 503}),
        ("/file", {"headers": {"Range": "bytes=999999-"}}),
        ("/upload", {"method": "POST"}),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_flasks_ways_to_fail_work_as_before(twins, path, expected):
    twins.compare(path, **expected)


@of("wsgi")
@pytest.mark.parametrize("path", ["/write/well", "/write/crash", "/empty/well", "/empty/crash", "/restart/crash"])
def test_wsgis_ways_to_respond_work_as_before(twins, path):
    twins.compare(path, is_own=True)


@of("asgi", "starlette", "fastapi", "flask")
def test_a_caller_who_hangs_up_in_mid_body_is_no_fault(twins):
    with socket.create_connection(("127.0.0.1", int(twins.ours.url.rpartition(":")[2]))) as caller:
        caller.sendall(b"POST /order/well HTTP/1.1\r\nHost: shop\r\nContent-Length: 100\r\n\r\nfour")
    traces = twins.ours.seen.take()
    assert [(it.error.category, it.status, it.severity) for it in traces.reports] == [("Cancelled", 499, "info")]
    assert traces.events == []


def talk(twin, query="", says="well"):
    try:
        with connect(f"ws{twin.url[4:]}/socket?{query}") as websocket:
            if says:
                websocket.send(says)
            heard = says and websocket.recv()
    except InvalidStatus as refusal:
        heard = refusal.response
    except ConnectionClosed as closed:
        heard = closed.rcvd and closed.rcvd.code
    return heard, twin.seen.take()


@both_on_starlette
@pytest.mark.parametrize(("says", "reports"), [("well", []), ("crash", [(101, "error")])])
def test_an_open_websocket_works_as_before(twins, says, reports):
    (stock_heard, stock), (heard, ours) = talk(twins.stock, says=says), talk(twins.ours, says=says)
    assert (heard, ours.events, ours.spans) == (stock_heard, stock.events, stock.spans)
    assert [(report.status, report.severity) for report in ours.reports] == reports


@both_on_starlette
@pytest.mark.parametrize(("query", "status"), [("before=declared", 404), ("before=crash", 500), ("stated", 401)])
def test_a_websocket_that_fails_before_it_opens_is_answered(twins, query, status):
    response, traces = talk(twins.ours, query)
    assert response.status_code == status and len(traces.events) == (status >= 500)
    assert [(it.status, it.correlation_id) for it in traces.reports] == [(status, response.headers["x-request-id"])]


@both_on_starlette
def test_a_websocket_that_is_refused_or_left_is_no_fault(twins):
    response, traces = talk(twins.ours, "refuse")
    assert (response.status_code, traces.reports) == (talk(twins.stock, "refuse")[0].status_code, [])
    _, traces = talk(twins.ours, says=None)
    assert ([(it.status, it.severity) for it in traces.reports], traces.events) == ([(499, "info")], [])
