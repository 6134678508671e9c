"""A fuzz target for each parser. Usage: python -m testing.fuzz TARGET [LIBFUZZER_FLAG...]"""

import importlib.util
import json
import random
import re
import sys
import tempfile
from contextlib import nullcontext
from pathlib import Path

# atheris has wheels for few platforms. Elsewhere, seeds are changed at random.
atheris = importlib.import_module("atheris") if importlib.util.find_spec("atheris") else None

with atheris.instrument_imports(include=["errwire"]) if atheris else nullcontext():
    import errwire
    import httpx
    from errwire._core.values.json_text import _scan, _scan_deep, print_number
    from errwire._core.values.message import render_message
    from errwire._core.write.describe import describe
    from errwire._formats.read_status import read_status
    from errwire._formats.rpc_status import Status, write_status
    from errwire.http import from_response, to_response
    from errwire.protobuf import decode_binary, encode_binary

    from .orders_errors import OrderNotFoundError, PaymentDeclinedError, catalog, translations


def check_relay(error):
    """Whatever was read is written in both forms, and read back the same."""
    assert "threw" not in getattr(error, "reason", "")
    written = errwire.to_description(error)
    for again in (errwire.decode(errwire.encode(error).encode()), decode_binary(encode_binary(error))):
        assert errwire.to_description(again) == written
    assert errwire.format_error(error)


def json_form(data):
    check_relay(errwire.decode(data, catalogs=[catalog]))


def binary_form(data):
    check_relay(decode_binary(data, catalogs=[catalog]))


def deep_json(data):
    def outcome(scan):
        try:
            return repr(scan())
        except (ValueError, StopIteration, IndexError):
            return None

    text = data[:400].decode(errors="replace").strip(" \t\n\r")
    assert outcome(lambda: _scan_deep(text)) == outcome(lambda: _scan(text, 0))


def typed_details(data):
    name, _, text = data.decode(errors="replace").partition("=")
    details = {"amount": "1", "reason": "x", name: text}
    check_relay(errwire.from_description({"code": "PAYMENT_DECLINED", "details": details}, catalogs=[catalog]))


def response(data):
    retry_after, identity, content_type, body = [*data.split(b"\n", 3), b"", b"", b""][:4]
    headers = {b"retry-after": retry_after, b"x-error-code": identity, b"content-type": content_type}
    headers |= {b"retry-after-ms": retry_after, b"www-authenticate": identity, b"x-request-id": identity}
    error = from_response(httpx.Response(404, headers=headers, content=body), catalogs=[catalog])
    assert "threw" not in error.context.get("unreadable", "") if "body" in error.context else error.remote
    check_relay(error)


def rpc_status(data):
    check_relay(read_status(Status(9, "text", data), None, [catalog]))


def request_headers(data):
    text = data.decode("latin-1")
    names = ("accept", "accept-language", "traceparent", "x-request-id")
    headers = dict(zip(names, text.split("\n"), strict=False))
    error = OrderNotFoundError(order_id=text, correlation_id=text[:5])
    answer = to_response(error, path=f"/?{text}", headers=headers, translations=[translations])
    assert all(value.isascii() and value.isprintable() and value == value.strip() for _, value in answer.headers)
    assert json.loads(answer.body)["status"] == 404


def template(data):
    text = data.decode(errors="replace")
    assert render_message(text.replace("{", "{{").replace("}", "}}"), {}) == text
    assert "\0" not in render_message(text.replace("\0", ""), {"a": [1.5, {"b": None}]})
    number = memoryview(data.ljust(8)[:8]).cast("d")[0]
    assert number - number != 0 or float(print_number(number)) == number


_RICH = PaymentDeclinedError(
    amount=2**60,
    reason="expired_card",
    cards=["a"],
    extra={"a": [1.5, None, True]},
    retry_after_ms=1500,
    violations=[errwire.Violation("a", "b", "c")],
    causes=[errwire.wrap(OrderNotFoundError(order_id="界", shard=1), "load")],
)
_JSON = [errwire.encode(_RICH).encode(), errwire.encode(_RICH, format="pip4").encode()]
_RPC = '{"@type":"google.rpc.%s"%s}'
_FOREIGN = [
    b'{"type":"a:b","title":"t","traceId":1,"retryAfter":"1m2.5s","errors":[{"pointer":"#/a%20b/0"},{"loc":["a",1]}]}',
    b'{"title":"t","status":"404","errors":{"$.a":["b"]},"meta":{},"stack":"s"}',
    b'[{"error":{"code":404,"status":"NOT_FOUND","errors":[{"reason":"r"}],"details":[]}}]',
    *(
        f'{{"code":5,"details":[{_RPC % pair}]}}'.encode()
        for pair in [
            ("ErrorInfo", ',"reason":"ORDER_NOT_FOUND","metadata":{"orderId":"1"}'),
            ("RetryInfo", ',"retryDelay":"1.5s"'),
            ("Help", ',"links":[{"url":"u"}]'),
            ("BadRequest", ',"fieldViolations":[{"field":"a"}]'),
            ("DebugInfo", ',"stackEntries":["a"]'),
        ]
    ),
]
_CASES = Path(__file__).parents[4] / "conformance/cases"
_CASE_BODIES = [
    body
    for name in ("formats", "vendors", "field-errors", "usual-names")
    for body in re.findall(rb"(?m)^ +body: ([{\[].*)", (_CASES / f"{name}.yaml").read_bytes())
]
SEEDS = {
    json_form: _JSON,
    binary_form: [encode_binary(_RICH)],
    deep_json: [b'{"a": [1, {}, [], "b\\n", -0.5e3] , "c":{"d":null}}'],
    typed_details: [
        *(b"at=2026-01-31T08:00:00.1234+01:00", b"at=9999-12-31t23:59:59z", b"amount=-009223372036854775808"),
        *(b'cards=["a"]', b"ratio=-1.5e300", b"final=TRUE", b'extra={"a":[1e999]}'),
    ],
    response: [
        *(b"Sunday, 06-Nov-94 08:49:37 GMT\norders/A%20B\napplication/json\n" + body for body in _JSON + _FOREIGN),
        b"Sun Nov  6 08:49:37 1994\n\napplication/problem+json\n" + _FOREIGN[0],
        *(b'1.5\nBearer error="a", scope=b\n\n' + body for body in _CASE_BODIES),
    ],
    rpc_status: [write_status(describe(_RICH), whole, ("de", "Nein."), 0).details for whole in (True, False)],
    request_headers: [
        b'application/problem+json;a="b,c";q=0.5\nde-AT;q=.8, *\n00-' + b"a" * 32 + b"-" + b"b" * 16 + b"-01",
        b"trace_id=a%20b&\n\n\nreq-1",
    ],
    template: [b"{a} {{b}} {c"],
}
TARGETS = {target.__name__: target for target in SEEDS}


def main(name, *flags):
    target = TARGETS[name]
    if not atheris:
        seeded = random.Random(1)
        for seed in SEEDS[target] * 100:
            at = seeded.randrange(len(seed))
            target(seed[:at] + seeded.randbytes(1) + seed[at + seeded.randrange(2) :])
        return
    # libFuzzer ends the process itself, so the caller gives a working folder that it can remove.
    corpus = tempfile.mkdtemp(prefix="corpus-", dir=".")
    for at, seed in enumerate(SEEDS[target]):
        Path(corpus, str(at)).write_bytes(seed)
    atheris.Setup([name, *flags, corpus], target)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
