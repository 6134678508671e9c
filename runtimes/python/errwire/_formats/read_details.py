"""Reads the details of google/rpc/error_details.proto in their JSON form, as every carrier of a Status has them."""

import base64
import re
from collections.abc import Iterable, Sequence

from .._core.model.description import Description
from .._gen.read_rpc import DETAIL_STEPS, RPC_VIOLATION_STEPS
from .head import Head
from .rpc_details import Detail
from .rpc_messages import type_name_of, unpack_details
from .rules import Reading, Step

_BASE64 = re.compile(r"([\w+/-]*)={0,2}", re.ASCII)


def _read(members: object, steps: Sequence[Step]) -> Description:
    return Reading(dict(members)).run(steps) if isinstance(members, dict) and members else {}


def read_standard_details(details: Iterable[Detail]) -> Description:
    """Of two details of one type the first counts, but violations add up. A type with no home is kept by its name."""
    draft: Description = {}
    others: Description = {}
    violations: list[Description] = []
    seen = set()
    for name, fields in details:
        members = _read(fields, DETAIL_STEPS.get(name, ()))
        violations += [_read(item, RPC_VIOLATION_STEPS) for item in members.pop("violations", ())]
        if name not in DETAIL_STEPS:
            others.setdefault(name, fields)
        elif name not in seen:
            seen.add(name)
            draft |= members
    return draft | {"details": others | draft.get("details", {})} | ({"violations": violations} if violations else {})


def as_rpc_details(items: object, head: Head) -> Description | None:
    """A list of details that name their types in `@type`, or an empty one."""
    if not isinstance(items, list):
        return None
    details = [
        (type_name_of(item["@type"]), {name: value for name, value in item.items() if name != "@type"})
        for item in items
        if isinstance(item, dict) and isinstance(item.get("@type"), str)
    ]
    return read_standard_details(details) if details or not items else None


def as_connect_details(items: object, head: Head) -> Description | None:
    """Connect's details. Its protocol forbids clients to depend on `debug`, so only `value` counts."""
    if not isinstance(items, list) or not all(isinstance(it, dict) and isinstance(it.get("type"), str) for it in items):
        return None
    packed = []
    for item in items:
        digits = _BASE64.fullmatch(item["value"]) if isinstance(item.get("value"), str) else None
        if digits and len(digits[1]) % 4 != 1:
            padded = digits[1] + "=" * (-len(digits[1]) % 4)
            packed.append((type_name_of(item["type"]), base64.urlsafe_b64decode(padded)))
    return read_standard_details(unpack_details(packed))
