"""The boundary with no transport, for queues, GraphQL, WebSockets and frameworks that have no module here."""

from ._adapters.boundary import Answer, Boundary
from ._transports.recognise import from_status

__all__ = ["Answer", "Boundary", "from_status"]
