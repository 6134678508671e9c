"""A boundary for Django, and for Django REST framework where that is installed."""

from ._adapters.django import Middleware

__all__ = ["Middleware"]
