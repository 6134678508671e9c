"""A boundary for Starlette."""

from ._adapters.starlette import install

__all__ = ["install"]
