"""The correlation ID and whole errors, between those who send Celery's tasks and its workers."""

from ._adapters.celery import install

__all__ = ["install"]
