import pytest
from django.test import override_settings

from .failures import STATUSES
from .http_twins import twins_of

ORIGIN = {"Origin": "https://shop.example"}
BROWSER = {"Accept": "text/html,*/*;q=0.8"}
both_modes = pytest.mark.parametrize("name", ["django", "django-asgi"])


@pytest.fixture(scope="module", params=["django", "django-asgi"])
def twins(request):
    with twins_of(request.param) as twins:
        yield twins


@pytest.mark.parametrize("where", ["/order/{}", "/awaited/{}", "/api/order/{}", "/order/well?gate={}"])
@pytest.mark.parametrize("how", ["404", "403", "400", "suspicious", "crash", "declared", "dependency"])
def test_a_failure_is_answered_wherever_it_is_raised(twins, where, how):
    ours = twins.compare(where.format(how), STATUSES.get(how), headers=ORIGIN)
    assert ours.traces.rows == [] and b"PRIVATE" not in ours.body
    assert ("access-control-allow-origin", ORIGIN["Origin"]) in ours.headers


@pytest.mark.filterwarnings("ignore:StreamingHttpResponse must consume synchronous")
@pytest.mark.parametrize(
    ("path", "status", "given"),
    [
        ("/nowhere", 404, {}),
        ("/nowhere?own-id", 404, {}),
        ("/order/well?own-id", 200, {}),
        ("/order/handled", 409, {"is_own": True}),
        ("/folder", 301, {}),
        ("/private", 302, {}),
        ("/nothing", 500, {}),
        ("/file", 200, {}),
        ("/file", 200, {"method": "HEAD"}),
        ("/session/well", 403, {}),
        ("/session/crash", 500, {}),
        ("/form", 403, {"method": "POST", "is_own": True}),
        ("/upload", 200, {"method": "POST", "files": {"file": b"x" * 2**22}}),
        ("/upload", 400, {"method": "POST", "headers": {"Content-Type": "multipart/form-data"}, "content": b"x"}),
        ("/upload", 400, {"method": "POST", "data": {str(at): "" for at in range(1001)}}),
        ("/upload", 200, {"method": "OPTIONS", "headers": ORIGIN | {"Access-Control-Request-Method": "POST"}}),
        ("/api/order/well", 200, {}),
        ("/api/order/conflict", 409, {}),
        ("/api/order/well", 405, {"method": "DELETE"}),
        ("/api/order/well", 406, {"headers": {"Accept": "image/png"}}),
        ("/api/order/well", 415, {"method": "POST", "content": b"x", "headers": {"Content-Type": "image/png"}}),
        ("/api/order/well", 400, {"method": "POST", "content": b"{", "headers": {"Content-Type": "application/json"}}),
        ("/api/order/well", 400, {"method": "POST", "json": {}}),
        ("/api/basic/well", 401, {}),
        ("/api/session/well", 403, {}),
        ("/api/throttled/well", 429, {}),
        ("/api/own-handler/conflict", 418, {"is_own": True}),
        ("/api/own-method/conflict", 409, {"is_own": True}),
    ],
    ids=lambda it: "" if isinstance(it, dict) else str(it),
)
def test_djangos_ways_to_answer_work_as_before(twins, path, status, given):
    ours = twins.compare(path, **given)
    assert ours.status == status and b"PRIVATE" not in (b"" if given.get("is_own") else ours.body)
    assert status >= 400 or ours.traces.reports == []


def test_a_failure_in_front_of_the_middleware_gets_djangos_page(twins):
    # The tracer's middleware is the first to read the host.
    stock, ours = (twin.ask("/order/well", headers={"Host": "other.example"}) for twin in (twins.stock, twins.ours))
    assert (ours.status, ours.headers, ours.body) == (400, stock.headers, stock.body)


def test_a_handler_of_rest_framework_that_passes_leaves_the_answer_to_errwire(twins):
    twins.compare("/api/own-handler/declared", 404)


def test_a_challenge_and_a_delay_are_the_frameworks(twins):
    assert ("www-authenticate", 'Basic realm="api"') in twins.ours.ask("/api/basic/well").headers
    throttled = twins.ours.ask("/api/throttled/well")
    assert ("retry-after", "120") in throttled.headers and throttled.traces.reports[0].error.retry_after_ms == 120_000


def test_a_serializers_errors_are_violations(twins):
    order = {"items": [{"quantity": 1}, {"quantity": 0}, {"quantity": 13}], "tags": [1, "x"]}
    [report] = twins.ours.ask("/api/order/well", method="POST", json=order).traces.reports
    assert (report.error.code, report.error.visibility) == ("VALIDATION_FAILED", None)
    assert [(it.field, it.code) for it in report.error.violations] == [
        ("name", "required"),
        ("items[1].quantity", "min_value"),
        ("items[2]", "unlucky"),
        ("tags[1]", "invalid"),
    ]


def templates(**pages):
    loaders = [("django.template.loaders.locmem.Loader", pages)]
    return [{"BACKEND": "django.template.backends.django.DjangoTemplates", "OPTIONS": {"loaders": loaders}}]


def test_a_browser_gets_the_sites_own_pages_and_other_callers_do_not(twins):
    with override_settings(TEMPLATES=templates(**{"404.html": "lost", "500.html": "broken"})):
        assert twins.compare("/nowhere", is_own=True, headers=BROWSER).body == b"lost"
        [report] = twins.compare("/order/crash", is_own=True, headers=BROWSER).traces.reports
        assert type(report.thrown) is ZeroDivisionError
        twins.compare("/nowhere")
        twins.compare("/order/403", headers=BROWSER)


def test_a_browser_gets_the_debug_page_and_the_browsable_api(twins):
    with override_settings(DEBUG=True):
        assert b"Traceback" in twins.ours.ask("/order/crash", headers=BROWSER).body
    assert b"Django REST framework" in twins.ours.ask("/api/order/conflict", headers=BROWSER).body


@pytest.mark.parametrize(("how", "levels"), [("crash", ["ERROR"]), ("404", ["WARNING"]), ("declared", ["WARNING"])])
def test_django_logs_a_failure_once(twins, caplog, how, levels):
    twins.ours.ask(f"/order/{how}")
    assert [record.levelname for record in caplog.records if record.name == "django.request"] == levels


@both_modes
def test_the_sites_own_handlers_run(name):
    with twins_of(name, own_handlers=True) as twins:
        assert twins.compare("/nowhere", is_own=True).status == 418
        [report] = twins.compare("/order/crash", is_own=True).traces.reports
        assert (type(report.thrown), report.status) == (ZeroDivisionError, 500)
        twins.compare("/order/declared-fault", 503)


@both_modes
def test_a_crash_is_propagated_where_the_setting_says_so(name):
    # The tracer would never end such a request's span, and log an error in some later test when that is collected.
    with twins_of(name, is_traced=False) as twins, override_settings(DEBUG_PROPAGATE_EXCEPTIONS=True):
        stock, ours = twins.stock.ask("/order/crash"), twins.ours.ask("/order/crash")
        assert (ours.headers, ours.body, ours.traces.events) == (stock.headers, stock.body, stock.traces.events)
        assert [(type(it.thrown), it.status) for it in ours.traces.reports] == [(ZeroDivisionError, 500)]
        assert [twins.ours.ask(f"/order/{how}").status for how in ("declared", "declared-fault")] == [404, 503]
