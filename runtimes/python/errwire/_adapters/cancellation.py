import asyncio

from .._transports.boundary import Decision


def report_cancellation(decision: Decision, status: int = 500) -> None:
    """For a `CancelledError` that leaves a handler. `status` is what the server makes of it.

    A server cancels the handler's task when its caller hangs up. One that comes of awaiting another task is a fault.
    """
    task = asyncio.current_task()
    if task is None or task.cancelling():
        decision.report_hang_up()
    else:
        decision.report_late(status, is_complete=False)
