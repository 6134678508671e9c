"""One job in the Python runtime. ../program.ts says what it takes and prints."""

import gc
import math
import sys
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import errwire
from errwire import ConflictError, NotFoundError

T = TypeVar("T")

mode, action, source = sys.argv[1:4]
size = int(sys.argv[4])


def nest(value: T, around: Callable[[T], T]) -> T:
    for _ in range(size):
        value = around(value)
    return value


def chain(root: Exception, around: Callable[[Exception], Exception]) -> Exception:
    return nest(root, around)


def link(cause: Exception) -> Exception:
    error = RuntimeError("link")
    error.__cause__ = cause
    return error


def shared_values() -> object:
    leaf: object = 1
    return nest(leaf, lambda value: [value, value])


def keyed() -> dict[str, str]:
    return {f"key{index}": "value" for index in range(size)}


def violations() -> list[errwire.Violation]:
    return [errwire.Violation(field=f"items[{index}]", description="is bad") for index in range(size)]


def causes(count: int) -> list[Exception]:
    return [RuntimeError("cause") for _ in range(count)]


SHAPES: dict[str, Callable[[], Exception]] = {
    "causes": lambda: ConflictError(causes=causes(size)),
    "foreign-chain": lambda: chain(ValueError("root"), link),
    "coded-chain": lambda: chain(NotFoundError("root"), lambda cause: ConflictError(causes=[cause])),
    "wrapped-chain": lambda: chain(NotFoundError("root"), link),
    "shared-causes": lambda: chain(NotFoundError("root"), lambda cause: ConflictError(causes=[cause, cause])),
    "shared-groups": lambda: chain(NotFoundError("root"), lambda cause: ExceptionGroup("group", [cause, cause])),
    "shared-values": lambda: ConflictError(details={"tree": shared_values()}),
    "details": lambda: ConflictError(details=keyed()),
    "violations": lambda: ConflictError(violations=violations()),
    "crowded": lambda: ConflictError(violations=violations(), causes=causes(999), context={"key": "value"}),
    "message": lambda: ConflictError("x" * size),
    "unknown": lambda: errwire.from_description({"code": "LATER", **keyed()}),
}


def summary(error: errwire.ApplicationError) -> str:
    return f"{error.code}: {error.message[:200]}"


def prepare() -> Callable[[], str | bytes]:
    """Imports only what the job needs, so that its peak memory is its own."""
    if action == "fetch":
        import httpx
        from errwire.http import from_response

        client = httpx.Client(trust_env=False)
        return lambda: errwire.format_error(
            from_response(client.send(client.build_request("GET", source), stream=True))
        )
    if action.endswith("binary"):
        from errwire.protobuf import decode_binary, encode_binary
    if action.startswith("decode"):
        data = Path(source).read_bytes()
        return lambda: summary(errwire.decode(data) if action == "decode-json" else decode_binary(data))
    error = SHAPES[source]()
    if action == "grpc":
        from errwire._core.write.describe import describe
        from errwire._formats.rpc_status import write_status

        return lambda: write_status(describe(error), True, None).details
    sought = ValueError if source == "foreign-chain" else NotFoundError
    actions: dict[str, Callable[[], str | bytes]] = {
        "json": lambda: errwire.encode(error, stack=mode == "once"),
        "binary": lambda: encode_binary(error, stack=mode == "once"),
        "format": lambda: errwire.format_error(error),
        "find": lambda: f"{errwire.find(error, sought)} {errwire.root_cause(error)}",
    }
    return actions[action]


gc.disable()
job = prepare()
# The collector's passes over the input are not the job's work.
gc.freeze()
gc.enable()
start = time.process_time()
answer = job()
seconds = time.process_time() - start
memory = 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
if mode == "repeat":
    # Under a cap on CPU time the clock moves in ticks, so one short call reads as nothing.
    seconds = math.inf
    for _ in range(3):
        start, calls = time.process_time(), 0
        while time.process_time() - start < 0.04:
            job()
            calls += 1
        seconds = min(seconds, (time.process_time() - start) / calls)
    tracemalloc.start()
    job()
    memory = tracemalloc.get_traced_memory()[1]
print(seconds * 1000, memory, flush=True)
sys.stdout.buffer.write(answer.encode() if isinstance(answer, str) else answer)
