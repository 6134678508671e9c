from typing import Any

from ..model.description import Description
from ..model.members import MEMBERS, TEXT_MEMBERS
from ..values.value import to_record
from ..values.walk import Walk, take_text


def read_members(source: Description, foreign: bool, walk: Walk) -> Description:
    """One level of a description, with each known member but the mark checked, and the others under `_extensions`."""
    members: Description = {}
    unknown: Description = {}
    malformed: Description = {}
    for key, value in source.items():
        kind = type(value)
        # The first branches take what nearly every description holds, without a call.
        if kind is str and key in TEXT_MEMBERS:
            if value:
                members[key] = value if len(value) < 256 and value.isascii() else take_text(value, walk)
        elif (
            (kind is int and key == "status" and 400 <= value < 600)
            or (kind is bool and key == "retryable")
            or (kind is dict and key == "details")
        ):
            members[key] = value
        elif key not in MEMBERS:
            (members if key == "sensitive" else unknown)[key] = value
        elif _is_empty(value) or (key == "status" and value == 0 and kind is not bool):
            continue
        elif MEMBERS[key](value):
            members[key] = int(value) if key == "status" else take_text(value, walk) or value
        else:
            malformed[f"malformed_{key}"] = value
    if malformed:
        members["context"] = {**members.get("context", {}), **malformed}
    if foreign or "retryable" not in members:
        _read_pip_spellings(members, unknown, walk)
    if unknown:
        members["_extensions"] = to_record(unknown, walk)
    return members


def _is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, str | list | dict) and not value)


def _read_pip_spellings(members: Description, unknown: Description, walk: Walk) -> None:
    for theirs, ours in (("trace_id", "correlation_id"), ("stack", "stack_trace")):
        if ours not in members and isinstance(unknown.get(theirs), str) and (text := unknown.pop(theirs)):
            members[ours] = take_text(text, walk)
    if isinstance(name := unknown.get("name"), str) and take_text(name, walk) == members.get("code"):
        del unknown["name"]
    if members.get("category") == "NoFileAccess":
        members["category"] = "FileError"
    if members.get("category") == "Application":
        members["category"] = "Unknown"
    # Its Python package prints what it does not have.
    if members.get("cause") == "None":
        del members["cause"]
    if members.get("stack_trace") == "NoneType: None\n":
        del members["stack_trace"]
