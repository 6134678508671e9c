"""A boundary for FastAPI."""

from ._adapters.starlette import install

__all__ = ["install"]
