"""Restores each stored error that the arguments name, and raises one of its own."""

import sys
from decimal import Decimal
from pathlib import Path

import errwire
from errwire.boundary import Boundary
from errwire.protobuf import decode_binary
from payments_errors import Card, CheckoutError, Line, LinesDeclinedError, Money, OutageError, catalog, translations

boundary = Boundary(on_error=lambda *_: None)

for file in map(Path, sys.argv[1:]):
    error = (decode_binary if file.suffix == ".bin" else errwire.decode)(file.read_bytes(), catalogs=[catalog])
    if not isinstance(error, CheckoutError) or not isinstance(error.causes[0], OutageError):
        raise error
    print(error.lines[0].price.amount, error.labels["ü"], error.accepted[0], error.card.holder)
    print(errwire.localize_hint(error, "de-AT", translations=[translations]))
    print("printed" if error.card.holder in errwire.format_error(error) else "masked")
    answer = boundary.answer(error, method="POST", path="/pay")
    print(answer.status, answer.description["code"])

raised = LinesDeclinedError(
    total=Money(amount=Decimal("19.90"), currency="EUR"),
    lines=[
        Line(sku="TEA-7", quantity=2, price=Money(amount=Decimal("9.950"), currency="EUR")),
        Line(sku="BAG", quantity=1),
    ],
    labels={"ü": "gift"},
    accepted=["visa"],
    card=Card(network="amex", holder="HOLDER-NAME"),
    attempts_left=2,
    email="holder@example.com",
    correlation_id="req-1",
)
print(errwire.encode(raised, audience="public"))
