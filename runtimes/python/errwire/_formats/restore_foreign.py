from collections.abc import Sequence

from .._core.model.application_error import ApplicationError
from .._core.model.catalog import Catalog
from .._core.model.description import Description
from .._core.read.restore import restore


def restore_foreign(source: Description, catalogs: Sequence[Catalog]) -> ApplicationError:
    """A delay says that another format's error may be tried again, unless its sender or a catalog says not."""
    error = restore(source, catalogs, True)
    if not isinstance(source.get("retryable"), bool) and not type(error).domain and error.retry_after_ms is not None:
        error.retryable = True
    return error
