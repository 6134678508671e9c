import errwire.fastapi
import fastapi
import httpx
import pydantic
import pytest
from fastapi.exceptions import RequestValidationError
from starlette.responses import PlainTextResponse
from testing.servers import raising, serve_asgi, with_fastapi


class Cat(pydantic.BaseModel):
    lives: int


class Letter(pydantic.BaseModel):
    body: Cat
    size: int | bool = 0
    pet: Cat | list[int] | None = None
    counts: dict[int, int] = {}


def letters(**options):
    app = fastapi.FastAPI()
    errwire.fastapi.install(app, **options)

    @app.post("/stock")
    def stock(letter: Letter):
        pass

    @app.post("/by-hand")
    async def by_hand(request: fastapi.Request):
        try:
            Letter.model_validate(await request.json())
        except pydantic.ValidationError as invalid:
            raise RequestValidationError(invalid.errors()) from invalid

    return app


@pytest.mark.parametrize("path", ["/stock", "/by-hand"])
def test_a_violations_path_is_as_the_caller_wrote_it(path):
    letter = {"body": {}, "size": "PRIVATE", "pet": {"lives": "x"}, "counts": {"a": 1}}
    with serve_asgi(letters()) as url:
        response = httpx.post(url + path, json=letter)
    assert {it["field"] for it in response.json()["violations"]} == {
        "body.lives",
        "size",
        "pet.lives",
        "pet",
        "counts.a",
    }
    assert "PRIVATE" not in response.text


def test_an_issue_may_lack_any_member():
    with with_fastapi(raising(RequestValidationError([{"loc": ("query", "limit"), "msg": "No."}, {}, "Bad."]))) as url:
        violations = httpx.get(url).json()["violations"]
    assert violations == [{"field": "limit", "description": "No."}, {}, {"description": "Bad."}]


@pytest.mark.parametrize("options", [{}, {"format": "problem"}, {"format": "pip"}])
def test_the_openapi_document_describes_what_is_sent(options):
    with serve_asgi(letters(**options)) as url:
        document, sent = httpx.get(f"{url}/openapi.json").json(), httpx.post(f"{url}/stock", json={})
    responses = document["paths"]["/stock"]["post"]["responses"]
    assert responses.keys() == {"200", str(sent.status_code)} and "HTTPValidationError" not in str(document)
    name = responses["400"]["content"][sent.headers["content-type"]]["schema"]["$ref"].rpartition("/")[2]
    assert set(document["components"]["schemas"][name]["required"]) <= sent.json().keys()


def test_the_services_own_handler_for_validation_keeps_its_answer_and_its_document():
    app = letters()
    app.add_exception_handler(RequestValidationError, lambda *_: PlainTextResponse("own", 422))
    with serve_asgi(app) as url:
        assert httpx.post(f"{url}/stock", json={}).text == "own"
        assert "422" in httpx.get(f"{url}/openapi.json").json()["paths"]["/stock"]["post"]["responses"]
