"""Queues and caches hold pickled errors across an upgrade, so release 1 and this one each read the other's."""

import pytest
from testing.release_1 import run_program

MAKE = """
import pickle, errwire
from testing.orders_errors import catalog
error = errwire.from_description({
    "code": "PAYMENT_DECLINED", "domain": "orders", "retryable": False, "details": {"amount": "5", "reason": "x"},
    "violations": [{"field": "sku"}], "operations": ["load"], "causes": [{"code": "DISK", "stack_trace": "far"}],
}, catalogs=[catalog])
error.add_note("check out")
print(pickle.dumps(error).hex())
"""
READ = """
import pickle, sys
error = pickle.loads(bytes.fromhex(sys.argv[1]))
import errwire
it = errwire.to_description(error)
print(type(error).__name__, error.amount + 1, it["operations"], error.violations[0].field, error.__cause__.stack_trace)
"""


@pytest.mark.parametrize("writer_is_release_1", [True, False])
def test_a_new_process_opens_the_other_releases_pickle(writer_is_release_1):
    stored = run_program(MAKE, on_release_1=writer_is_release_1).strip()
    assert all(name in bytes.fromhex(stored) for name in (b"blank", b"Sent", b"_Shown"))
    read = run_program(READ, stored, on_release_1=not writer_is_release_1)
    assert read == "PaymentDeclinedError 6 ['check out', 'load'] sku far\n"
