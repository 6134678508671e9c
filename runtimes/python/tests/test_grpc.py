import base64
import json
import queue

import errwire
import grpc
import pytest
from errwire.grpc import client_interceptors, from_rpc_error
from errwire.http import to_response
from google.rpc import code_pb2, error_details_pb2, status_pb2
from grpc_status import rpc_status
from testing.grpc_servers import KINDS, call, call_async, call_stock, on_asyncio, sync_handlers_on_asyncio, threaded
from testing.orders_errors import OrderNotFoundError, PaymentDeclinedError, catalog, translations
from testing.servers import raising

every_server = pytest.mark.parametrize("serve", [threaded, on_asyncio, sync_handlers_on_asyncio])


def failure_of(serve, handle, metadata=None, **options):
    with serve(handle, **options) as address, pytest.raises(grpc.RpcError) as info:
        call_stock(address, metadata=metadata)
    return info.value


def details_of(failure):
    """What a stock client reads."""
    names = {detail.TypeName().rpartition(".")[2]: detail.value for detail in rpc_status.from_call(failure).details}
    return {name: getattr(error_details_pb2, name).FromString(value) for name, value in names.items()}


@every_server
@pytest.mark.parametrize("client", [call, call_async])
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_call_carries_the_id_and_raises_the_declared_class(serve, client, kind):
    def handle(context):
        if errwire.correlation_id() == "fails":
            raise PaymentDeclinedError(amount=2**60, reason="expired_card", cards=["a"])
        return errwire.correlation_id().encode()

    with serve(handle) as address:
        with errwire.correlate("req-1"):
            assert client(address, kind) == b"req-1"
        with errwire.correlate("fails"), pytest.raises(PaymentDeclinedError) as info:
            client(address, kind, catalogs=[catalog])
    got = info.value
    assert (got.amount, got.cards, got.status, got.correlation_id, got.causes) == (2**60, ["a"], 402, "fails", ())


def test_a_future_gives_the_restored_error():
    done = queue.Queue()
    with threaded(raising(errwire.GoneError())) as address, grpc.insecure_channel(address) as plain:
        channel = grpc.intercept_channel(plain, *client_interceptors())
        channel.unary_unary("/test.Service/unary_unary").future(b"").add_done_callback(done.put)
        future = done.get(timeout=20)
    assert (type(future.exception()), future.code()) == (errwire.GoneError, grpc.StatusCode.NOT_FOUND)


@every_server
def test_a_success_names_its_id_beside_the_handlers_trailers(serve):
    def handle(context):
        context.set_trailing_metadata([("own", "1")])
        return b""

    with serve(handle) as address, grpc.insecure_channel(address) as channel:
        _, ended = channel.unary_unary("/test.Service/unary_unary").with_call(b"", metadata=[("trace_id", "t-1")])
    assert dict(ended.trailing_metadata()) == {"own": "1", "x-request-id": "t-1"}


@every_server
def test_a_stock_client_reads_the_standard_details(serve):
    error = OrderNotFoundError(order_id="42", retry_after_ms=1500, violations=[errwire.Violation("id", "bad", "X")])
    metadata = [("accept-language", "de"), ("x-request-id", "req-1")]
    failure = failure_of(serve, raising(error), metadata, translations=[translations])
    details = details_of(failure)
    assert (failure.code(), failure.details()) == (grpc.StatusCode.NOT_FOUND, "Order 42 was not found.")
    assert (details["ErrorInfo"].reason, dict(details["ErrorInfo"].metadata)) == ("ORDER_NOT_FOUND", {"orderId": "42"})
    assert details["RetryInfo"].retry_delay.ToMilliseconds() == 1500
    assert details["RequestInfo"].request_id == "req-1"
    assert details["Help"].links[0].url.endswith("#ORDER_NOT_FOUND")
    assert details["LocalizedMessage"].message == "Die Bestellung 42 wurde nicht gefunden."
    assert details["BadRequest"].field_violations[0].reason == "X"


@pytest.mark.parametrize(
    ("cls", "name"),
    [(errwire.TooManyRequestsError, "QuotaFailure"), (errwire.FailedPreconditionError, "PreconditionFailure")],
)
def test_violations_go_in_the_detail_of_their_category(cls, name):
    violations = (errwire.Violation("user:1", "Too much."),)
    failure = failure_of(threaded, raising(cls(violations=violations)))
    assert details_of(failure)[name].violations[0].subject == "user:1"
    assert from_rpc_error(failure).violations == violations


@every_server
def test_only_the_internal_audience_and_the_log_get_a_private_text(serve, caplog):
    public = failure_of(serve, raising(ValueError("db row PRIVATE")))
    assert "PRIVATE" not in f"{public.details()}{public.trailing_metadata()}"
    [line] = [json.loads(record.getMessage()) for record in caplog.records if record.name == "errwire"]
    assert (line["message"], line["path"]) == ("db row PRIVATE", "/test.Service/unary_unary")
    assert line["correlation_id"] == from_rpc_error(public).correlation_id
    whole = from_rpc_error(failure_of(serve, raising(ValueError("db row PRIVATE")), audience="internal"))
    assert whole.message == "db row PRIVATE" and "in handle" in whole.stack_trace


@every_server
@pytest.mark.parametrize("audience", ["public", "internal"])
def test_a_vast_error_keeps_its_code_within_the_trailers(serve, audience):
    causes = [ValueError("界" * 500) for _ in range(100)]
    error = errwire.NotFoundError("界" * 2000, code="BIG", details={"a": "x" * 9000, "b": "1"}, causes=causes)
    failure = failure_of(serve, raising(error), audience=audience)
    assert (failure.code(), from_rpc_error(failure).code) == (grpc.StatusCode.NOT_FOUND, "BIG")
    assert rpc_status.from_call(failure).message.lstrip("界") == "…" and len(failure.details().encode()) <= 512
    sent = base64.b64encode(dict(failure.trailing_metadata())["grpc-status-details-bin"])
    assert len(sent) + 3 * len(failure.details().encode()) < 7 * 1024


@every_server
def test_a_percent_sign_is_encoded_once(serve):
    assert failure_of(serve, raising(errwire.ConflictError("disk 95% full"))).details() == "disk 95% full"


def set_and_return(context):
    context.set_code(grpc.StatusCode.ALREADY_EXISTS)
    context.set_details("PRIVATE")
    return b""


@every_server
@pytest.mark.parametrize("handle", [lambda it: it.abort(grpc.StatusCode.ALREADY_EXISTS, "PRIVATE"), set_and_return])
def test_a_handlers_own_status_keeps_its_code_and_stays_internal(serve, handle):
    failure = failure_of(serve, handle)
    assert (failure.code(), failure.details()) == (grpc.StatusCode.ALREADY_EXISTS, "The resource already exists.")


@pytest.mark.parametrize("serve", [on_asyncio, sync_handlers_on_asyncio])
@pytest.mark.parametrize("state", ["abort", "set_code"])
def test_a_code_may_be_a_number_on_asyncio(serve, state):
    failure = failure_of(serve, lambda context: getattr(context, state)(code_pb2.ALREADY_EXISTS))
    assert failure.code() == grpc.StatusCode.ALREADY_EXISTS


@pytest.mark.parametrize("client", [call, call_stock])
def test_a_dependencys_status_is_not_the_answer(client):
    with threaded(raising(errwire.UnauthorizedError())) as dependency:
        failure = failure_of(threaded, lambda context: client(dependency))
        with pytest.raises((grpc.RpcError, errwire.UnauthorizedError)) as info:
            client(dependency)
    assert type(from_rpc_error(failure)) is errwire.DownstreamError
    assert to_response(info.value).status == 502


def claiming(code):
    status = status_pb2.Status(code=code)
    status.details.add().Pack(error_details_pb2.ErrorInfo(reason="CLAIMED"))
    return status.SerializeToString()


@pytest.mark.parametrize(
    ("sent", "code"), [(b"\xff", "NOT_FOUND"), (claiming(3), "NOT_FOUND"), (claiming(5), "CLAIMED")]
)
def test_the_transports_code_wins(sent, code):
    def handle(context):
        context.set_trailing_metadata([("grpc-status-details-bin", sent)])
        context.abort(grpc.StatusCode.NOT_FOUND, "Not here.")

    got = from_rpc_error(failure_of(threaded, handle, plain=True))
    assert (type(got), got.code, got.message) == (errwire.NotFoundError, code, "Not here.")


@every_server
def test_a_delay_is_also_sent_as_pushback(serve):
    failure = failure_of(serve, raising(errwire.UnavailableError(retry_after_ms=1500)))
    assert dict(failure.trailing_metadata())["grpc-retry-pushback-ms"] == "1500"
