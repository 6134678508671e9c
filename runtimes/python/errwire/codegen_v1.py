"""What generated code uses. Code generated for version 1 runs on every later runtime; a change takes a new module."""

from ._core.model.application_error import OccurrenceOptions as Options
from ._core.model.catalog import Catalog, Translations
from ._core.model.declare import Detail, declare, init
from ._core.model.records import record

__all__ = ["Catalog", "Detail", "Options", "Translations", "declare", "init", "record"]
