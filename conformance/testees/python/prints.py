import json
import logging
import traceback

import errwire
from errwire.logging import JsonFormatter, serialize_error


def prints(error: BaseException) -> list[str]:
    """All that the runtime and the language print of an error for an operator."""
    record = logging.LogRecord("testee", logging.ERROR, "", 0, "failed: %r", (error,), (type(error), error, None))
    return [
        errwire.format_error(error),
        json.dumps(serialize_error(error)),
        JsonFormatter().format(record),
        logging.Formatter().format(record),
        "".join(traceback.format_exception(error)),
    ]
