"""The twin tests can fail: with the adapters of release 1, they catch what those got wrong."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[4]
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
    release = subprocess.check_output(["node", "--import", "tsx", "scripts/release.ts"], cwd=ROOT, text=True).strip()
    paths = os.pathsep.join([f"{release}/runtimes/python", str(Path(__file__).parents[1])])
    caught = subprocess.check_output(
        [sys.executable, "-c", PROGRAM], env={**os.environ, "PYTHONPATH": paths}, text=True
    )
    rollback, tracker, header, challenge = caught.splitlines()
    assert "the database differs" in rollback
    assert "the tracker's events differ" in tracker
    assert "the header set-cookie differs" in header
    assert "the header www-authenticate differs" in challenge
