import functools
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[4]


@functools.cache
def _release_1():
    return subprocess.check_output(["node", "--import", "tsx", "scripts/release.ts"], cwd=ROOT, text=True).strip()


def run_program(program, *arguments, on_release_1):
    """What a program prints in a new process, with release 1's runtime or with this one."""
    paths = [f"{_release_1() if on_release_1 else ROOT}/runtimes/python", str(Path(__file__).parents[1])]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(paths)}
    return subprocess.check_output([sys.executable, "-P", "-c", program, *arguments], env=environment, text=True)
