"""Keeps the stock in SQLite, and serves it over gRPC."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import errwire.grpc
import grpc
from gen.inventory_errors import OutOfStockError, SkuNotFoundError
from rpc.inventory_pb2 import ReserveRequest, ReserveResponse
from rpc.inventory_pb2_grpc import InventoryServicer, add_InventoryServicer_to_server

db = sqlite3.connect(":memory:", check_same_thread=False, isolation_level=None)
db.execute("CREATE TABLE stock (sku TEXT PRIMARY KEY, count INTEGER CHECK (count >= 0), restock_at TEXT)")
db.execute("INSERT INTO stock VALUES ('TEA-7', 2, '2030-03-01T08:00:00Z')")


class Inventory(InventoryServicer):
    def Reserve(self, request: ReserveRequest, context: grpc.ServicerContext) -> ReserveResponse:
        sku, quantity = request.sku, request.quantity
        row = db.execute("SELECT count, restock_at FROM stock WHERE sku = ?", [sku]).fetchone()
        if row is None:
            raise SkuNotFoundError(sku=sku)
        try:
            db.execute("UPDATE stock SET count = count - ? WHERE sku = ?", [quantity, sku])
        except sqlite3.IntegrityError as error:
            raise OutOfStockError(
                sku=sku,
                requested=quantity,
                available=row[0],
                restock_at=datetime.fromisoformat(row[1]),
                warehouse="north",
            ) from error
        return ReserveResponse()


# Only other services call this one, so they get the whole error: causes, context and stacks.
boundary = errwire.grpc.ServerInterceptor(audience="internal")
server = grpc.server(ThreadPoolExecutor(max_workers=1), interceptors=[boundary])
add_InventoryServicer_to_server(Inventory(), server)
port = server.add_insecure_port("127.0.0.1:0")
server.start()
print(f"127.0.0.1:{port}", flush=True)
server.wait_for_termination()
