import asyncio
import functools
import json

import errwire
import errwire.fastapi
import errwire.flask
import errwire.starlette
import fastapi
import flask
import httpx
import pydantic
import pytest
from errwire.http import from_response
from starlette.applications import Starlette
from starlette.routing import Route
from testing.servers import raising, serve_asgi, serve_wsgi, with_fastapi, with_flask
from werkzeug.exceptions import TooManyRequests


class Item(pydantic.BaseModel):
    sku: str


class Order(pydantic.BaseModel):
    items: list[Item]


def test_fastapis_validation_errors_become_violations():
    app = fastapi.FastAPI()
    errwire.fastapi.install(app)

    @app.post("/")
    def create(order: Order, limit: int):
        return order

    with serve_asgi(app) as url:
        invalid = from_response(httpx.post(f"{url}/?limit=x", json={"items": [{}]}))
        broken = from_response(httpx.post(f"{url}/?limit=1", content="{", headers={"content-type": "application/json"}))
    assert type(invalid) is errwire.ValidationFailedError
    assert [(it.field, it.code) for it in invalid.violations] == [("limit", "int_parsing"), ("items[0].sku", "missing")]
    assert [(it.field, it.code) for it in broken.violations] == [("", "json_invalid")]


@pytest.mark.parametrize("serve", [with_fastapi, with_flask])
def test_a_routers_errors_keep_their_status(serve):
    with serve(str) as url:
        missing, refused = httpx.get(f"{url}/nowhere"), httpx.delete(url)
    assert (missing.status_code, missing.json()["category"]) == (404, "NotFound")
    assert (refused.status_code, refused.json()["category"]) == (405, "Unsupported")
    assert "GET" in refused.headers["allow"]


@pytest.mark.parametrize(
    "hide", [lambda it: it, lambda it: errwire.wrap(it, "load"), lambda it: ExceptionGroup("all", [it])]
)
@pytest.mark.parametrize(
    ("serve", "error"),
    [
        (with_fastapi, fastapi.HTTPException(429, "PRIVATE", {"Retry-After": "3"})),
        (with_flask, TooManyRequests("PRIVATE", retry_after=3)),
    ],
)
def test_a_frameworks_error_keeps_its_status_and_stays_internal(serve, error, hide):
    with serve(raising(hide(error))) as url:
        response = httpx.get(url)
    assert (response.status_code, response.headers["retry-after"]) == (429, "3")
    assert "PRIVATE" not in response.text


def test_a_failure_in_the_background_leaves_the_response_whole(caplog):
    app = fastapi.FastAPI()
    errwire.fastapi.install(app)

    @app.middleware("http")
    async def pass_through(request, call_next):
        return await call_next(request)

    @app.get("/")
    def root(tasks: fastapi.BackgroundTasks):
        tasks.add_task(raising(ValueError("later")))
        return "fine"

    with serve_asgi(app) as url:
        assert httpx.get(url).json() == "fine"
    assert [record.levelname for record in caplog.records if record.name == "errwire"] == ["ERROR"]


def test_a_redirect_is_no_failure():
    with with_fastapi(raising(fastapi.HTTPException(307, headers={"Location": "/there"}))) as url:
        assert httpx.get(url).headers["location"] == "/there"
    with with_flask(lambda: flask.abort(flask.redirect("/there"))) as url:
        assert httpx.get(url).headers["location"] == "/there"


def test_starlette_answers_for_a_task_group_and_for_its_middleware():
    async def child():
        raise errwire.GoneError

    async def route(request):
        async with asyncio.TaskGroup() as group:
            group.create_task(child())

    def gate(app):
        async def check(scope, receive, send):
            if scope["path"] == "/closed":
                raise errwire.ForbiddenError
            await app(scope, receive, send)

        return check

    app = Starlette(debug=True, routes=[Route("/", route)])
    errwire.starlette.install(app, audience=lambda request: "internal" if "peer" in request.headers else "public")
    app.add_middleware(gate)
    with serve_asgi(app) as url:
        assert httpx.get(url, headers={"peer": "1"}).json()["type"] == "GoneError"
        assert httpx.get(f"{url}/closed").json()["code"] == "FORBIDDEN"


@pytest.mark.parametrize("debug", [False, True])
def test_flask_answers_once_for_a_failure_after_the_view(debug):
    reports = []
    app = flask.Flask(__name__)
    app.debug = debug
    errwire.flask.install(app, on_error=lambda report, request: reports.append((report.error.code, request.path)))
    app.get("/")(lambda: "fine")
    app.after_request(raising(errwire.GoneError()))
    with serve_wsgi(app) as url:
        assert httpx.get(url).status_code == 410
    assert reports == [("GONE", "/")]


def answer_every_failure(app):
    """As Flask-RESTful and Flask-RESTX do, which ask neither Flask's steps nor its handlers."""
    app.handle_exception = app.handle_user_exception = lambda error: app.make_response(("the extension's own", 500))


@pytest.mark.parametrize("order", [1, -1], ids=["after install", "before install"])
def test_a_flask_extension_that_answers_failures_may_be_set_up_at_any_time(order):
    reports = []
    app = flask.Flask(__name__)
    install = functools.partial(errwire.flask.install, on_error=lambda report, _: reports.append(report.error.code))
    for set_up in [install, answer_every_failure][::order]:
        set_up(app)
    app.add_url_rule("/declared", "declared", raising(errwire.GoneError()))
    app.add_url_rule("/crash", "crash", raising(KeyError()))
    with serve_wsgi(app) as url:
        assert httpx.get(f"{url}/declared").status_code == 410
        assert httpx.get(f"{url}/crash").text == "the extension's own"
    assert reports == ["GONE", "UNKNOWN"]


@pytest.mark.parametrize("body", [b'{"password":"SECRET",', b"", b'"\xff"'])
def test_malformed_json_is_the_callers_fault_only_in_the_requests_body(body):
    async def parse(request):
        return await request.json() if request.url.path == "/request" else json.loads(await request.body())

    reports = []
    app = Starlette(routes=[Route("/{source}", parse, methods=["POST"])])
    errwire.starlette.install(app, on_error=lambda report, _: reports.append(report))
    with serve_asgi(app) as url:
        assert [httpx.post(f"{url}/{it}", content=body).status_code for it in ("request", "other")] == [400, 500]
    assert "SECRET" not in errwire.format_error(reports[0].error)
