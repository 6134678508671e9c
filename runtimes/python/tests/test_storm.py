"""Many failing requests at once. STORM_REQUESTS sets how many."""

import asyncio
import gc
import json
import os
import sys

import errwire
import pytest
from testing.servers import with_fastapi, with_flask

REQUESTS = int(os.environ.get("STORM_REQUESTS", "1000"))
CONCURRENCY = 100


async def post(port, request_id):
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    head = f"POST / HTTP/1.1\r\nHost: a\r\nConnection: close\r\nX-Request-Id: {request_id}\r\nContent-Length: 2"
    writer.write(f"{head}\r\n\r\n{{}}".encode())
    response = await reader.read()
    writer.close()
    return json.loads(response.partition(b"\r\n\r\n")[2])


async def storm(port, count):
    ids = map(str, range(count))

    async def caller():
        for request_id in ids:
            answer = await post(port, request_id)
            assert answer["correlation_id"] == answer["message"] == request_id

    await asyncio.gather(*(caller() for _ in range(CONCURRENCY)))


def blocks():
    gc.collect()
    return sys.getallocatedblocks()


@pytest.mark.parametrize("serve", [with_fastapi, with_flask])
def test_each_request_has_its_own_id_and_report_and_leaves_nothing_behind(serve):
    reported = bytearray(REQUESTS)

    def handle():
        raise errwire.ConflictError(errwire.correlation_id())

    def on_error(report, request):
        reported[int(report.correlation_id)] += report.error.message == report.correlation_id

    with serve(handle, on_error=on_error) as url:
        port = int(url.rpartition(":")[2])
        asyncio.run(storm(port, 3 * CONCURRENCY))
        reported[:] = bytes(REQUESTS)
        before = blocks()
        asyncio.run(storm(port, REQUESTS))
        # One error with its stack is more than twenty blocks.
        assert blocks() - before < 20_000
    assert set(reported) == {1}
