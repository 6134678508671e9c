"""A boundary for Flask."""

from ._adapters.flask import install

__all__ = ["install"]
