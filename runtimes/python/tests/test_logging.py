import io
import json
import logging
import subprocess
import sys

import errwire
import pytest
from errwire.http import to_response
from errwire.logging import CorrelationFilter, JsonFormatter


@pytest.fixture
def handler():
    handler = logging.StreamHandler(io.StringIO())
    logging.root.addHandler(handler)
    yield handler
    logging.root.removeHandler(handler)


def test_the_filter_gives_each_record_the_correlation_id(handler):
    handler.addFilter(CorrelationFilter())
    handler.setFormatter(logging.Formatter("%(correlation_id)s %(message)s"))
    with errwire.correlate("job-1"):
        logging.warning("inside")
    logging.warning("outside")
    assert handler.stream.getvalue() == "job-1 inside\n- outside\n"


def test_the_formatter_writes_a_line_with_the_whole_error(handler):
    handler.setFormatter(JsonFormatter())
    with errwire.correlate("job-1"):
        logging.error("two\nlines %s", "\udc80", exc_info=errwire.InternalError(causes=[KeyError("k")]))
        to_response(ValueError("95% full"), path="/a?secret=1")
    own, reported = map(json.loads, handler.stream.getvalue().splitlines())
    assert (own["message"], own["correlation_id"], own["error"]["cause"]) == ("two\nlines \ufffd", "job-1", "'k'")
    assert (reported["message"], reported["correlation_id"], reported["path"]) == ("95% full", "job-1", "/a")


def test_a_server_fault_reaches_stderr_where_logging_is_not_set_up():
    program = "import errwire.http; errwire.http.to_response(errwire.InternalError('why', severity='info'))"
    line = json.loads(subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stderr)
    assert (line["level"], line["message"], line["status"]) == ("info", "why", 500)


def test_the_formatter_keeps_what_is_extra(handler):
    handler.setFormatter(JsonFormatter())
    logging.warning("x", extra={"a": 1, "level": "own", "when": {2}})
    line = json.loads(handler.stream.getvalue())
    assert (line["a"], line["level"], line["extra_level"], line["when"]) == (1, "warning", "own", [2])
