"""A boundary for any ASGI application. FastAPI and Starlette catch exceptions first, and have modules of their own."""

from ._adapters.asgi import Middleware

__all__ = ["Middleware"]
