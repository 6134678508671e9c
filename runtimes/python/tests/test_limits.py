"""Each limit, in a process whose memory and time are capped."""

import functools
import subprocess
import sys

import errwire
import pytest
from errwire._formats.protobuf_fields import varint
from errwire.protobuf import decode_binary, encode_binary

DEEP = 100_000


def nest(heads, levels):
    """Protobuf fields within each other. `heads` are their tags, from the outside in."""
    size, parts = 0, []
    for head in reversed(heads * levels):
        parts.append(head + varint(size))
        size += len(parts[-1])
    return b"".join(reversed(parts))


def chain(length, make=ValueError):
    error = ValueError("root")
    for _ in range(length):
        outer = make("link")
        outer.__cause__, error = error, outer
    return error


def doubled(make, seed):
    return functools.reduce(lambda inner, _: make([inner, inner]), range(200), seed)


REFUSED = {
    "100 MB of JSON": (lambda: errwire.decode(b" " * 10**8), "1 MiB"),
    "100 MB of text": (lambda: errwire.decode("界" * 10**8), "1 MiB"),
    "100 MB of protobuf": (lambda: decode_binary(bytes(10**8)), "1 MiB"),
    "deep JSON values": (
        lambda: errwire.decode(f'{{"code":"X","a":{"[" * DEEP}{"]" * DEEP}}}'),
        "32 levels in a value",
    ),
    "deep JSON causes": (
        lambda: errwire.decode('{"code":"X",' + '"causes":[{' * 70_000 + "}]" * 70_000 + "}"),
        "64 levels of causes",
    ),
    "deep JSON that never ends": (lambda: errwire.decode("[" * 10**6), "not JSON"),
    "deep protobuf causes": (lambda: decode_binary(nest([b"\x7a"], DEEP)), "64 levels of causes"),
    "deep protobuf values": (
        lambda: decode_binary(nest([b"\x3a", b"\x0a", b"\x12"] + [b"\x32", b"\x0a"] * DEEP, 1)),
        "32 levels",
    ),
    "deep protobuf groups": (lambda: decode_binary(b"\x0b" * DEEP), "not a protobuf message"),
    "many JSON causes": (lambda: errwire.decode('{"code":"X","causes":[' + "{}," * 300_000 + "{}]}"), "1000 errors"),
    "many protobuf causes": (lambda: decode_binary(b"\x1a\x01X" + b"\x7a\x00" * 500_000), "1000 errors"),
    "a million parsed causes": (lambda: errwire.from_description({"code": "X", "causes": [{}] * 10**6}), "1000 errors"),
}
CUT = {
    "a 100 MB message": lambda: errwire.InternalError("界" * 10**8),
    "a million causes": lambda: errwire.InternalError(causes=[ValueError("x")] * 10**6),
    "a group of a million": lambda: ExceptionGroup("all", [ValueError("x")] * 10**6),
    "a long foreign chain": lambda: chain(DEEP),
    "a long coded chain": lambda: chain(DEEP, errwire.InternalError),
    "shared causes": lambda: doubled(lambda two: errwire.InternalError(causes=two), ValueError()),
    "shared groups": lambda: doubled(lambda two: ExceptionGroup("both", two), ValueError()),
    "shared groups without text": lambda: doubled(lambda two: ExceptionGroup("", two), ValueError()),
    "shared values": lambda: errwire.InternalError(details={"it": doubled(list, 1)}),
    "an endless value": lambda: errwire.InternalError(details={"it": range(10**12)}),
    "a vast integer": lambda: errwire.InternalError(details={"it": 1 << 10**8}),
    "a million violations": lambda: errwire.BadRequestError(violations=[errwire.Violation("a", "b")] * 10**6),
}


def check(name):
    if name in REFUSED:
        read, reason = REFUSED[name]
        assert reason in read().reason
        return
    error = CUT[name]()
    for got in (errwire.decode(errwire.encode(error)), decode_binary(encode_binary(error))):
        assert got.truncated and not isinstance(got, errwire.UnreadableError)
        if "chain" in name:
            assert errwire.root_cause(got).message == "root"


@pytest.mark.parametrize("name", [*REFUSED, *CUT])
def test_input_past_a_limit_is_refused_or_cut(name):
    subprocess.run([sys.executable, __file__, name], check=True, timeout=120)


@pytest.mark.parametrize(("write", "read"), [(errwire.encode, errwire.decode), (encode_binary, decode_binary)])
def test_the_deepest_causes_hold_the_deepest_values(write, read):
    error = errwire.InternalError(details=functools.reduce(lambda inner, _: {"a": inner}, range(32), 1))
    for _ in range(64):
        error = errwire.InternalError(causes=[error])
    got = read(write(error))
    assert not got.truncated and errwire.to_description(got) == errwire.to_description(error)


if __name__ == "__main__":
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
    # Programs raise this, and a recursive parser would then end the process.
    if "deep" in sys.argv[1]:
        sys.setrecursionlimit(10**7)
    check(sys.argv[1])
