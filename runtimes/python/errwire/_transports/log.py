import re
from datetime import UTC, datetime

from .._core.model.description import Description
from .._core.model.sensitive import mask
from .._core.values.json_text import write_text
from .._core.values.value import to_timestamp
from .._core.values.walk import well_formed
from .._core.write.encode import to_description

_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def serialize_error(error: BaseException) -> Description:
    """Any exception as plain data for a log: the whole tree, with stacks, and with sensitive details masked."""
    return mask(to_description(error))


def log_line(time: float, members: dict[str, object]) -> str:
    """A record as JSON, without its absent members. No text in it can start a line or steer a terminal."""
    record = {"time": to_timestamp(datetime.fromtimestamp(time, UTC)), **members}
    line = write_text({name: value for name, value in record.items() if value is not None})
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", well_formed(line))
