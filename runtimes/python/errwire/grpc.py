"""Boundaries and clients for grpcio. They need the extra `grpc`."""

from ._adapters.grpc_client import async_client_interceptors, client_interceptors, from_rpc_error
from ._adapters.grpc_server import AsyncServerInterceptor, ServerInterceptor

__all__ = [
    "AsyncServerInterceptor",
    "ServerInterceptor",
    "async_client_interceptors",
    "client_interceptors",
    "from_rpc_error",
]
