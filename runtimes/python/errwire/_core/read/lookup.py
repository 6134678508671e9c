from collections.abc import Iterable

from ..._gen.standard_errors import catalog as standard
from ..model.application_error import ApplicationError
from ..model.catalog import Catalog


def declared_class(catalogs: Iterable[Catalog], domain: str | None, code: str) -> type[ApplicationError] | None:
    """The class that the catalogs declare for an identity. Without a domain, just one of them must know the code."""
    match = None
    for catalog in catalogs:
        cls = catalog._by_code.get(code) if not domain or catalog.domain == domain else None
        if cls is None:
            continue
        if domain:
            return cls
        if match and match.domain != catalog.domain:
            return None
        match = match or cls
    return standard._by_code.get(code) if domain == standard.domain else match
