from collections.abc import Callable
from typing import Literal

from ..model.application_error import ApplicationError
from ..model.description import Audience, Description
from ..values.json_text import write_text
from ..values.limits import MAX_BYTES, exceeds
from .describe import describe
from .pip import to_pip
from .quick_json import quick_json
from .shed import shed


def write_json(description: Description, shape: Callable[[Description], object] | None = None) -> str:
    """A description as JSON text within the limit of size. `shape` restates it in another format first."""
    return shed(
        description,
        lambda current: write_text(shape(current) if shape else current),
        lambda text: not exceeds(text, MAX_BYTES),
        MAX_BYTES,
    )


def encode(
    error: BaseException,
    *,
    audience: Audience = "internal",
    stack: bool = True,
    format: Literal["native", "pip", "pip4"] = "native",
) -> str:
    """Writes any exception as JSON text. It never raises, and what it writes always decodes.

    `pip` and `pip4` are the formats of Pip.Services 3 and 4.
    """
    if format in ("pip", "pip4"):
        return write_json(describe(error, audience, stack), lambda description: to_pip(description, format))
    if audience == "internal" and isinstance(error, ApplicationError) and error._json_start:
        text = quick_json(error, error._json_start, stack)
        if text:
            return text
    return write_json(describe(error, audience, stack))


def to_description(error: BaseException, *, audience: Audience = "internal", stack: bool = True) -> Description:
    """Like `encode`, but gives the plain `dict`, to embed in JSON of your own."""
    description = describe(error, audience, stack)
    write_json(description)
    return description
