"""Short seeded runs. FUZZ_RUNS sets a longer one, with a new seed."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

TARGETS = "json_form binary_form deep_json typed_details response rpc_status request_headers template"


@pytest.mark.parametrize("target", TARGETS.split())
def test_a_parser_takes_any_bytes(target, tmp_path):
    runs = os.environ.get("FUZZ_RUNS")
    command = [sys.executable, "-m", "testing.fuzz", target, f"-runs={runs or 500}", f"-seed={0 if runs else 1}"]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parent)}
    result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, errors="replace")
    assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-4000:]
