from collections.abc import Callable
from typing import TypeVar

from .application_error import ApplicationError
from .category import CATEGORIES
from .definition import Definition

_Class = TypeVar("_Class", bound=type[ApplicationError])


def category_class(name: str) -> Callable[[_Class], _Class]:
    """Gives the class of a category that category's defaults."""
    category = CATEGORIES[name]

    def decorate(cls: _Class) -> _Class:
        cls.category, cls.status, cls.code, cls.retryable = name, category.status, category.code, category.retryable
        cls._definition = Definition(category.message)
        return cls

    return decorate
