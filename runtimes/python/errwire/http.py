"""Errors from the responses of httpx and requests, and a response for any framework."""

from ._adapters.http_client import afrom_response, from_response, install
from ._adapters.to_response import to_response
from ._transports.http_answer import Response
from ._transports.options import Challenge

__all__ = ["Challenge", "Response", "afrom_response", "from_response", "install", "to_response"]
