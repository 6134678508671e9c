import contextlib
from typing import Annotated

import errwire.fastapi
import errwire.starlette
import fastapi
from fastapi.security import HTTPBasic
from opentelemetry.instrumentation.fastapi import FastAPIInstrumentor
from opentelemetry.instrumentation.starlette import StarletteInstrumentor
from starlette import responses
from starlette.applications import Starlette
from starlette.authentication import AuthenticationBackend, AuthenticationError, requires
from starlette.background import BackgroundTask
from starlette.exceptions import HTTPException, WebSocketException
from starlette.middleware.authentication import AuthenticationMiddleware
from starlette.middleware.base import BaseHTTPMiddleware
from starlette.middleware.cors import CORSMiddleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.middleware.sessions import SessionMiddleware
from starlette.routing import Route, WebSocketRoute

from .failures import SeatTakenError, fail

STATED = {"Set-Cookie": "session=; Max-Age=0", "WWW-Authenticate": 'Bearer error="expired"', "X-Limit": "9 é"}


class _Backend(AuthenticationBackend):
    async def authenticate(self, connection):
        if connection.headers.get("authorization") == "wrong":
            raise AuthenticationError("Wrong credentials.")


def _routes(seen):
    async def order(request):
        seen.insert()
        await request.body()
        fail(request.path_params["how"])
        return responses.PlainTextResponse("ordered")

    async def stated(request):
        headers = STATED | {"Location": "/there", "Retry-After": "120", "Content-Range": "bytes */9"}
        raise HTTPException(request.path_params["status"], headers=headers)

    async def session(request):
        request.session["user"] = "ada"
        fail(request.path_params["how"])
        raise HTTPException(403)

    async def upload(request):
        async with request.form() as form:
            return responses.PlainTextResponse(await form["file"].read())

    def stream(request):
        def chunks():
            yield b"first"
            fail(request.path_params["how"])
            yield b"second"

        return responses.StreamingResponse(chunks())

    def background(request):
        task = BackgroundTask(fail, request.path_params["how"])
        return responses.PlainTextResponse("done", int(request.query_params.get("status", 200)), background=task)

    @requires("admin")
    def private(request):
        raise AssertionError

    async def socket(websocket):
        if "refuse" in websocket.query_params:
            raise WebSocketException(1008)
        if "stated" in websocket.query_params:
            raise HTTPException(401, headers=STATED)
        fail(websocket.query_params.get("before"))
        await websocket.accept()
        fail(await websocket.receive_text())
        await websocket.send_text("echo")
        await websocket.close()

    return [
        Route("/order/{how}", order, methods=["GET", "POST"]),
        Route("/stated/{status:int}", stated),
        Route("/session/{how}", session),
        Route("/upload", upload, methods=["POST"]),
        Route("/file", lambda request: responses.FileResponse(__file__)),
        Route("/stream/{how}", stream),
        Route("/background/{how}", background),
        Route("/private", private),
        Route("/started", lambda request: responses.PlainTextResponse(request.state.started)),
        WebSocketRoute("/socket", socket),
    ]


def _service(cls, install, seen, own_handlers):
    @contextlib.asynccontextmanager
    async def lifespan(app):
        yield {"started": "yes"}

    async def transact(request, call_next):
        with seen.transaction():
            response = await call_next(request)
        response.headers["X-Frame-Options"] = "DENY"
        if "own-id" in request.query_params:
            response.headers.append("X-Request-Id", "own-1")
        return response

    def handler(status):
        def handle(request, error):
            seen.journal.append(f"handled {type(error).__name__}")
            return responses.PlainTextResponse("the service's own", status)

        return handle

    app, mounted = cls(routes=_routes(seen), lifespan=lifespan), cls(routes=_routes(seen))
    app.mount("/mounted", mounted)
    app.add_exception_handler(SeatTakenError, handler(409))
    if own_handlers:
        app.add_exception_handler(HTTPException, handler(418))
    if seen.options is not None:
        install(app, **seen.options)
        install(mounted, **seen.options)
    if own_handlers:
        app.add_exception_handler(Exception, handler(500))
    app.add_middleware(GZipMiddleware)
    app.add_middleware(BaseHTTPMiddleware, dispatch=transact)
    app.add_middleware(AuthenticationMiddleware, backend=_Backend())
    app.add_middleware(SessionMiddleware, secret_key="for tests")
    app.add_middleware(CORSMiddleware, allow_origins=["https://shop.example"], allow_methods=["*"])
    return app


def with_starlette(seen, own_handlers=False):
    app = _service(Starlette, errwire.starlette.install, seen, own_handlers)
    StarletteInstrumentor.instrument_app(app, tracer_provider=seen.tracer)
    return app


def with_fastapi(seen, own_handlers=False):
    app = _service(fastapi.FastAPI, errwire.fastapi.install, seen, own_handlers)

    def resource():
        try:
            yield
        except Exception as failure:
            seen.journal.append(f"released after {type(failure).__name__}")
            raise

    @app.get("/dependent/{how}", dependencies=[fastapi.Depends(resource)])
    def dependent(how: str, limit: int = 1):
        fail(how)

    @app.get("/basic")
    def basic(credentials: Annotated[object, fastapi.Depends(HTTPBasic(realm="shop"))]):
        return "welcome"

    @app.get("/misshapen")
    def misshapen() -> int:
        return "seven"

    FastAPIInstrumentor.instrument_app(app, tracer_provider=seen.tracer)
    return app
