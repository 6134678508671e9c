"""Errors from the responses of any HTTP client, and a response for any framework."""

from ._adapters.boundary import to_response
from ._adapters.http_client import afrom_response, from_http, from_response, install
from ._transports.http_answer import Response
from ._transports.options import Challenge

__all__ = ["Challenge", "Response", "afrom_response", "from_http", "from_response", "install", "to_response"]
