"""Boundaries and clients for grpcio. They need the extra `grpc`."""

try:
    from ._adapters.grpc_client import async_client_interceptors, client_interceptors, from_rpc_error
    from ._adapters.grpc_server import AsyncServerInterceptor, ServerInterceptor
    from ._adapters.grpc_status import to_status
except ModuleNotFoundError as missing:
    missing.add_note("errwire.grpc needs its extra: install the package's path with [grpc] behind it.")
    raise

__all__ = [
    "AsyncServerInterceptor",
    "ServerInterceptor",
    "async_client_interceptors",
    "client_interceptors",
    "from_rpc_error",
    "to_status",
]
