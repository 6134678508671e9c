"""Restores each stored error that the arguments name, and raises one of its own."""

import sys
from datetime import UTC, datetime
from pathlib import Path

import errwire
from errwire.protobuf import decode_binary
from ledger_errors import BooksUnbalancedError, RefusedError, catalog, translations

for file in map(Path, sys.argv[1:]):
    error = (decode_binary if file.suffix == ".bin" else errwire.decode)(file.read_bytes(), catalogs=[catalog])
    cause = errwire.find(error, BooksUnbalancedError)
    if not isinstance(error, RefusedError) or cause is None:
        raise error
    print(error.booking, error.amount + 1, error.at.year, error.tags[1], cause.code, errwire.root_cause(error))
    print(errwire.localize(error, "de-AT", translations=[translations]))

raised = RefusedError(
    booking="b-1",
    amount=9007199254740993,
    attempt=2,
    rate=0.5,
    final=True,
    at=datetime(2026, 1, 31, 8, tzinfo=UTC),
    tags=["a", "ü"],
    extra={"k": [1, None]},
    reason="frozen",
    shard=3,
    correlation_id="req-1",
    causes=[BooksUnbalancedError(causes=[Exception("disk")])],
)
print(errwire.encode(errwire.wrap(raised, "book"), audience="public"))
