from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from ..model.description import Description
from ..model.members import MEMBERS
from ..values.json_text import write_text
from ..values.limits import MAX_BYTES, MAX_ERRORS, exceeds
from ..values.walk import clip

_Written = TypeVar("_Written")
_Step = Callable[[Description, int], Iterator[bool]]
"""Makes one cut at a time, least needed first, and says each time whether it found anything to cut."""


def shed(
    description: Description, write: Callable[[Description], _Written], fits: Callable[[_Written], bool], limit: int
) -> _Written:
    """Writes a description, and cuts it in place until `fits` takes what was written.

    `limit` is the number of bytes that `fits` allows, or a little less.
    """
    # What is cut already may be vast, so it is written whole only once smaller forms of it are known to fit.
    is_cut_already = "truncated" in description
    if not is_cut_already and fits(written := write(description)):
        return written
    description["truncated"] = True

    def would_fit_after(*steps: _Step) -> bool:
        trial = _copy(description)
        for step in steps:
            list(step(trial, limit))
        return not _is_vast(trial.get("details")) and fits(write(trial))

    # Where a whole run of cuts is not enough, nothing is written between them.
    steps = (_through_causes, _violations, _details_and_texts)
    skipped = next((count for count in (2, 1) if not would_fit_after(*steps[:count])), 0)
    if is_cut_already and not skipped and fits(written := write(description)):
        return written
    for at, step in enumerate(steps):
        for changed in step(description, limit):
            if changed and at >= skipped and fits(written := write(description)):
                return written
    return write(description)


def _is_vast(details: object) -> bool:
    """Every form writes the details, and takes at least two bytes for a value inside another."""
    room = MAX_BYTES
    values = [details]
    for value in values:
        if type(value) is list or type(value) is dict:
            room -= 2 * len(value)
            if room < 0:
                return True
            values += value.values() if type(value) is dict else value
    return False


def _copy(error: Description) -> Description:
    return {**error, "causes": [_copy(cause) for cause in error["causes"]]} if "causes" in error else {**error}


def _through_causes(root: Description, limit: int) -> Iterator[bool]:
    yield in_each_error(
        root, lambda error: exceeds(error["message"], limit) and clip_texts(error, ["message"], limit >> 4)
    )
    yield in_each_error(root, _drop, ["stack_trace"])
    yield in_each_error(root, _drop, ["context"])
    yield in_each_error(root, lambda error: _drop(error, ["operations", *(error.keys() - {*MEMBERS, "sensitive"})]))
    for count in _halves(MAX_ERRORS, 1):
        yield _keep_causes(root, count - 1)


def _violations(root: Description, limit: int) -> Iterator[bool]:
    for count in _halves(limit, 0):
        yield in_each_error(root, _keep_violations, count)


def _details_and_texts(root: Description, limit: int) -> Iterator[bool]:
    sizes: dict[int, dict[str, int]] = {}
    for size in _halves(limit, 0):
        yield in_each_error(root, _keep_details, size, sizes)
    for keys in (
        ["message", "hint", "help_url", "type", "severity", "visibility"],
        ["category", "domain", "code", "correlation_id"],
    ):
        for length in _halves(limit, 16):
            yield in_each_error(root, clip_texts, keys, length)


def _halves(size: int, least: int) -> Iterator[int]:
    while size > least:
        yield size
        size >>= 1
    yield least


def in_each_error(error: Description, cut: Callable[..., bool], *arguments: object) -> bool:
    below = [in_each_error(cause, cut, *arguments) for cause in error.get("causes", ())]
    if below:
        error["cause"] = error["causes"][0]["message"]
    return cut(error, *arguments) or any(below)


def clip_texts(error: Description, keys: Iterable[str], length: int) -> bool:
    clipped = {key: clip(error[key], length) for key in keys if len(error.get(key, "")) > length}
    error.update(clipped)
    return bool(clipped)


def _drop(record: Description, keys: Iterable[str]) -> bool:
    doomed = record.keys() & keys
    for key in doomed:
        del record[key]
    return bool(doomed)


def _keep_violations(error: Description, count: int) -> bool:
    if not count:
        return _drop(error, ["violations"])
    if len(error.get("violations", ())) <= count:
        return False
    error["violations"] = error["violations"][:count]
    return True


def _keep_details(error: Description, most: int, sizes: dict[int, dict[str, int]]) -> bool:
    details = error.get("details", {})
    if id(error) not in sizes:
        sizes[id(error)] = {key: len(key) + len(write_text(value)) for key, value in details.items()}
    dropped = _drop(details, [key for key, size in sizes[id(error)].items() if size > most])
    if not details:
        _drop(error, ["details", "sensitive"])
    return dropped


def _last(error: Description) -> Description:
    while "causes" in error:
        error = error["causes"][0]
    return error


def _keep_causes(root: Description, left: int) -> bool:
    """Keeps so many causes, depth first, and the root cause besides."""
    root_cause = _last(root)

    def trim(error: Description) -> None:
        nonlocal left
        kept = []
        for cause in error.pop("causes", ()):
            left -= 1
            if left >= 0:
                trim(cause)
                kept.append(cause)
        if kept:
            error["causes"] = kept
        else:
            error.pop("cause", None)

    trim(root)
    end = _last(root)
    if end is not root_cause:
        end.update(causes=[root_cause], cause=root_cause["message"])
    return left < 0
