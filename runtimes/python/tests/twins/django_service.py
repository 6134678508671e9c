import functools

from django.contrib.auth.decorators import login_required
from django.core import exceptions
from django.db import connection, transaction
from django.http import FileResponse, Http404, HttpResponse, StreamingHttpResponse
from django.urls import path
from django.utils.deprecation import MiddlewareMixin
from django.views.decorators.csrf import csrf_exempt
from opentelemetry.instrumentation.django import DjangoInstrumentor, _DjangoMiddleware
from testing.django_site import application

from .failures import SeatTakenError, fail

REFUSALS = {
    "404": Http404,
    "403": exceptions.PermissionDenied,
    "400": exceptions.BadRequest,
    "suspicious": exceptions.SuspiciousOperation,
}


def insert():
    connection.cursor().execute("insert into orders values ('half done')")


def refuse_or_fail(how):
    if how in REFUSALS:
        raise REFUSALS[how]("PRIVATE")
    fail(how)


def _routes(is_async):
    @csrf_exempt
    def order(request, how):
        insert()
        refuse_or_fail(how)
        return HttpResponse("ordered")

    @transaction.non_atomic_requests
    async def awaited(request, how):
        refuse_or_fail(how)
        return HttpResponse("done")

    def session(request, how):
        request.session["user"] = "ada"
        fail(how)
        raise exceptions.PermissionDenied

    def stream(request, how):
        def chunks():
            yield b"first"
            fail(how)
            yield b"second"

        async def async_chunks():
            for chunk in chunks():
                yield chunk

        return StreamingHttpResponse(async_chunks() if is_async else chunks())

    return [
        path("order/<how>", order),
        path("awaited/<how>", awaited),
        path("session/<how>", session),
        path("stream/<how>", stream),
        path("upload", csrf_exempt(lambda request: HttpResponse(request.FILES["file"].read()))),
        path("form", lambda request: HttpResponse(request.POST["name"])),
        path("file", lambda request: FileResponse(open(functools.__file__, "rb"))),
        path("private", login_required(lambda request: HttpResponse("private"))),
        path("folder/", lambda request: HttpResponse("folder")),
        path("nothing", lambda request: None),
    ]


@functools.cache
def _set_up():
    from django.conf import settings

    connection.cursor().execute("create table orders (name)")
    # This gives the tracer's middleware its meters. Each service has a subclass with its own tracer.
    before = list(settings.MIDDLEWARE)
    DjangoInstrumentor().instrument()
    settings.MIDDLEWARE = before


def with_django(seen, is_async=False, own_handlers=False, is_traced=True):
    from .rest_service import api_routes

    _set_up()

    class Own(MiddlewareMixin):
        def process_request(self, request):
            # A tracker also asks who the user is, and the first to ask makes the response vary by `Cookie`.
            assert request.user.is_anonymous
            refuse_or_fail(request.GET.get("gate"))

        def process_exception(self, request, exception):
            seen.journal.append(f"saw {type(exception).__name__}")
            return HttpResponse("the service's own", status=409) if isinstance(exception, SeatTakenError) else None

        def process_response(self, request, response):
            committed = connection.cursor().execute("delete from orders").rowcount
            if committed:
                seen.insert()
            seen.end_transaction(None if committed else "nothing was committed")
            response["X-Frame-Options"] = "DENY"
            if "own-id" in request.GET:
                response["X-Request-Id"] = "own-1"
            return response

    def handler(status):
        def handle(request, exception=None):
            seen.journal.append(f"handled with {status}")
            return HttpResponse("the service's own", status=status)

        return handle

    tracing = type("Tracing", (_DjangoMiddleware,), {"_tracer": seen.tracer.get_tracer("twin")})
    middleware = [
        *([tracing] if is_traced else []),
        *([] if seen.options is None else ["errwire.django.Middleware"]),
        "corsheaders.middleware.CorsMiddleware",
        "django.middleware.security.SecurityMiddleware",
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        Own,
    ]
    handlers = {"handler404": handler(418), "handler500": handler(500)} if own_handlers else {}
    return application([*_routes(is_async), *api_routes()], middleware, seen.options, is_async, **handlers)
