"""A boundary for any WSGI application. Flask catches exceptions first, and has a module of its own."""

from ._adapters.wsgi import Middleware

__all__ = ["Middleware"]
