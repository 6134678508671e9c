"""Django's settings are those of the process, so each application here takes its own while it is being made."""

import itertools
import tempfile

import django
from django.conf import settings
from django.core.handlers.asgi import ASGIHandler
from django.core.handlers.wsgi import WSGIHandler
from django.test import override_settings
from django.utils.deprecation import MiddlewareMixin

_folder = tempfile.TemporaryDirectory()
_numbers = itertools.count()

settings.configure(
    SECRET_KEY="for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    LOGGING_CONFIG=None,
    USE_TZ=True,
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "rest_framework"],
    DATABASES={
        "default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{_folder.name}/db", "ATOMIC_REQUESTS": True}
    },
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}],
    STATIC_URL="/static/",
    SESSION_ENGINE="django.contrib.sessions.backends.signed_cookies",
    CORS_ALLOWED_ORIGINS=["https://shop.example"],
)
django.setup()

urlpatterns = []


def _path_of(middleware):
    if isinstance(middleware, str):
        return middleware
    name = f"Middleware{next(_numbers)}"
    globals()[name] = middleware
    return f"{__name__}.{name}"


def application(routes, middleware, options, is_async, **handlers):
    """`middleware` holds classes or their paths. `handlers` are such as `handler404`."""
    urls = type("Urls", (), {"urlpatterns": routes, **handlers})

    class Routing(MiddlewareMixin):
        def process_request(self, request):
            request.urlconf = urls

    with override_settings(MIDDLEWARE=[*map(_path_of, [Routing, *middleware])], ERRWIRE=options):
        return ASGIHandler() if is_async else WSGIHandler()
