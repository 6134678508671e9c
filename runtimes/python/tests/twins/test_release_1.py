"""The twin tests can fail: with the adapters of release 1, they catch what those got wrong."""

from testing.release_1 import run_program

PROGRAM = """
from twins.http_twins import twins_of

for name, path in [
    ("flask", "/order/crash"), ("fastapi", "/dependent/crash"), ("fastapi", "/stated/401"), ("flask", "/basic")
]:
    with twins_of(name) as twins:
        try:
            twins.compare(path)
        except AssertionError as difference:
            print(difference)
"""


def test_they_catch_the_rollback_the_tracker_and_the_lost_headers():
    rollback, tracker, header, challenge = run_program(PROGRAM, on_release_1=True).splitlines()
    assert "the database differs" in rollback
    assert "the tracker's events differ" in tracker
    assert "the header set-cookie differs" in header
    assert "the header www-authenticate differs" in challenge
