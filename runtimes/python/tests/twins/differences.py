"""Holds a service with errwire to its twin without."""

import json
from pathlib import Path

ALLOWED = json.loads((Path(__file__).parents[4] / "tests/twins/differences.json").read_text())


def _by_name(lines):
    named = {}
    for name, value in lines:
        named.setdefault(name.lower(), []).append(value)
    return named


def _items(lines):
    return {item.strip() for line in lines for item in line.split(",")}


def _assert_none(differences):
    assert not differences, "; ".join(differences)


def assert_same_headers(transport, stock, ours, is_errwires):
    """`is_errwires` says whether errwire wrote the answer."""
    allowed = ALLOWED[transport]
    stock, ours = _by_name(stock), _by_name(ours)
    assert len(ours["x-request-id"]) == 1
    assert stock.get("x-request-id", ours["x-request-id"]) == ours["x-request-id"], "the stated ID is lost"
    free = {*allowed["any_answer"], *(allowed["failed_answer"] if is_errwires else ())}
    names = [name for name in (stock.keys() | ours.keys()) - free if ours.get(name) != stock.get(name)]
    names += [name for name in allowed["only_added"] if not _items(stock.get(name, ())) <= _items(ours.get(name, ()))]
    _assert_none([f"the header {name} differs: {stock.get(name)}, {ours.get(name)}" for name in names])


def assert_same_traces(stock, ours, status, has_same_status):
    """`status` is the answer's, or 500 where it broke off or a failure followed it."""
    is_declared_refusal = status < 500 and not has_same_status
    pairs = {
        "the database differs": (stock.rows, ours.rows),
        "the service's own hooks differ": (stock.journal, ours.journal),
        "the tracker's events differ": ([] if is_declared_refusal else stock.events, ours.events),
    }
    if not is_declared_refusal:
        pairs["the spans differ"] = (stock.spans, ours.spans)
    _assert_none([f"{text}: {expected}, {got}" for text, (expected, got) in pairs.items() if expected != got])
