"""Stacks as text."""

import traceback
from collections.abc import Iterable
from types import FrameType, TracebackType

_MAX_FRAMES = 200


def format_stack(frames: TracebackType, last_line: str) -> str:
    # `walk_tb` gives no columns, which spares parsing each source line to underline a part of it.
    return format_frames(traceback.walk_tb(frames), last_line)


def format_frames(frames: Iterable[tuple[FrameType, int]], last_line: str) -> str:
    summary = traceback.StackSummary.extract(frames, limit=-_MAX_FRAMES)
    return f"Traceback (most recent call last):\n{''.join(summary.format())}{last_line}"


def worker_stack(error: BaseException) -> str | None:
    """The stack in a process pool's worker, which the pool passes off as the cause."""
    cause = error.__cause__
    is_stack = cause is not None and type(cause).__name__ in ("RemoteTraceback", "_RemoteTraceback")
    return str(cause).strip('"\n') if is_stack else None
