import json
from datetime import UTC, datetime

import errwire
from client import send
from gen.billing_errors import AccountLockedError, LedgerBrokenError, PaymentDeclinedError, catalog


def carry_out(text: str) -> None:
    plan = json.loads(text)
    match plan["do"]:
        case "decline":
            locked = AccountLockedError(account=7, causes=[RuntimeError("row 7 is locked")])
            at = datetime(2026, 1, 31, 8, 0, 0, 123000, UTC)
            declined = PaymentDeclinedError(amount=2**53 + 1, at=at, tries=[1, 2], final=True, bank="north")
            raise declined from errwire.wrap(locked, "charge")
        case "break ledger":
            raise LedgerBrokenError()
        case "throw foreign":
            raise RuntimeError("row 7 is locked")
        case "name the ID":
            raise errwire.InternalError(errwire.correlation_id() or "")
        case "raise":
            cls = getattr(errwire, f"{plan['category']}Error")
            causes: list[Exception] = []
            for level in range(plan.get("causes", 0)):
                causes = [cls(f"cause {level}", causes=causes)]
            message = plan["text"] * plan.get("times", 1)
            raise cls(message, causes=causes, code=plan.get("code"), retry_after_ms=plan.get("delay"))
        case "refuse":
            violation = errwire.Violation(field="items[0].sku", description="It is too long.", code="TOO_LONG")
            raise getattr(errwire, f"{plan['category']}Error")(violations=[violation])
        case "relay":
            raise errwire.decode(plan["text"], catalogs=[catalog])
        case "call":
            send(plan["call"])
