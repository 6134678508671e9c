"""The peer in Python. ../peer.ts says what a peer does."""

import asyncio
import json
import socket
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Literal

import errwire
import errwire.fastapi
import errwire.grpc
import grpc
import uvicorn
from client import restored, send, send_stock
from fastapi import FastAPI, Response
from gen.billing_errors import translations
from google.protobuf.wrappers_pb2 import StringValue
from plan import carry_out

Audience = Literal["public", "internal"]
AUDIENCES: list[Audience] = ["public", "internal"]

# A gRPC server stops once nothing holds it.
grpc_servers: list[grpc.Server] = []


def serve_http(audience: Audience) -> str:
    app = FastAPI()
    errwire.fastapi.install(app, audience=audience, forward=["partner"], translations=[translations])

    @app.api_route("/fail", methods=["GET", "HEAD"])
    async def fail(plan: str) -> Response:
        await asyncio.to_thread(carry_out, plan)
        return Response(status_code=204)

    listener = socket.create_server(("127.0.0.1", 0), backlog=1024)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    # uvicorn prints each fault that reaches it. A peer's log holds the boundary's records alone.
    server = uvicorn.Server(uvicorn.Config(app, log_level="critical", timeout_keep_alive=600))
    threading.Thread(target=server.run, args=([listener],), daemon=True).start()
    return f"127.0.0.1:{listener.getsockname()[1]}"


def serve_grpc(audience: Audience) -> str:
    def fail(request: StringValue, _: grpc.ServicerContext) -> StringValue:
        carry_out(request.value)
        return StringValue()

    method = grpc.unary_unary_rpc_method_handler(fail, StringValue.FromString, StringValue.SerializeToString)
    boundary = errwire.grpc.ServerInterceptor(audience=audience, forward=["partner"], translations=[translations])
    handlers = [grpc.method_handlers_generic_handler("interop.Peer", {"Fail": method})]
    server = grpc.server(ThreadPoolExecutor(), handlers, [boundary])
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    grpc_servers.append(server)
    return f"127.0.0.1:{port}"


def reply_to(line: str) -> object:
    call = json.loads(line)
    if call["via"] == "stock":
        return send_stock(call)
    try:
        if "id" in call:
            with errwire.correlate(call["id"]):
                send(call)
        else:
            send(call)
    except Exception as error:
        return restored(error)
    return None


addresses = {"http": {it: serve_http(it) for it in AUDIENCES}, "grpc": {it: serve_grpc(it) for it in AUDIENCES}}
print(json.dumps(addresses), flush=True)
for line in sys.stdin.buffer:
    print(json.dumps(reply_to(line.decode())), flush=True)
