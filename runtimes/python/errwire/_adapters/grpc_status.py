from typing import Any

from google.rpc import status_pb2

from .boundary import Answer
from .grpc_call import status_of


def to_status(answer: Answer) -> Any:
    """The `google.rpc.Status` that a gRPC server would send for an answer of `errwire.boundary.Boundary`."""
    return status_pb2.Status.FromString(status_of(answer._decision).details)
