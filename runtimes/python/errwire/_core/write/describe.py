import math
from collections.abc import Mapping
from typing import Any

from ..foreign.answer import answer_of
from ..foreign.classify import classify
from ..model.application_error import ApplicationError
from ..model.category import closest_category, is_error_status
from ..model.copy import operations_of
from ..model.description import Description
from ..model.details import write_details
from ..model.members import VIOLATION_MEMBERS, is_delay
from ..model.tree import flat_causes_of, root_cause
from ..model.visibility import is_internal
from ..values.limits import MAX_ERRORS, MAX_LEVELS, TOO_LARGE, TOO_MANY_ERRORS
from ..values.value import to_record, to_value
from ..values.walk import Walk, take_text


def describe(thrown: object, audience: str = "internal", stack: bool = True) -> Description:
    """Describes any exception, and never raises.

    The description is a fresh copy within every limit but that of size, which depends on the form.
    """
    tree = _Tree(stack)
    try:
        # Anything but the exact word is taken as the audience that gets less.
        if audience == "internal":
            description = tree.internal_view(thrown, ())
        else:
            error = tree.error_of(thrown)
            description = _public_members(error, tree, hidden=is_internal(error))
    except Exception:
        return {**_public_members(ApplicationError(), Walk()), "truncated": True}
    if tree.cut:
        description["truncated"] = True
    return description


def _public_members(error: ApplicationError, walk: Walk, hidden: bool = False) -> Description:
    sent = error._sent
    category = take_text(error.category, walk)
    status = int(error.status) if is_error_status(error.status) else 0
    defaults = closest_category(category, status)
    description: Description = {
        "category": category or defaults.name,
        "status": status or defaults.status,
        "code": (not hidden and take_text((sent or error).code, walk)) or defaults.code,
        "message": (not hidden and take_text(error.message, walk)) or defaults.message,
        "retryable": error.retryable is True,
    }
    if error.correlation_id:
        # A UUID is a natural thing to pass.
        description["correlation_id"] = take_text(str(error.correlation_id), walk)
    if is_delay(error.retry_after_ms):
        description["retry_after_ms"] = math.ceil(error.retry_after_ms)
    if hidden:
        return description
    details = sent.details if sent else write_details(error._definition, error.details)
    # Most errors lack most members, so none is read before it is known to be there.
    if domain := take_text((sent or error).domain, walk):
        description["domain"] = domain
    if details and (record := to_record(details, walk)):
        description["details"] = record
    if error._sensitive:
        description["sensitive"] = list(error._sensitive)
    if error.violations and (violations := _violations(error, walk)):
        description["violations"] = violations
    if error.hint and (hint := take_text(error.hint, walk)):
        description["hint"] = hint
    if error.help_url and (help_url := take_text(error.help_url, walk)):
        description["help_url"] = help_url
    if error.truncated is True:
        description["truncated"] = True
    return description


def _violations(error: ApplicationError, walk: Walk) -> list[dict[str, str]]:
    described = []
    for violation in error.violations:
        if walk.room < 0:
            walk.cut = TOO_LARGE
            break
        item: Any = violation
        members = item if isinstance(item, Mapping) else {key: getattr(item, key, "") for key in VIOLATION_MEMBERS}
        described.append({key: text for key in VIOLATION_MEMBERS if (text := take_text(members.get(key), walk))})
        # No more than four times the bytes that it takes in either form.
        walk.room -= 7 + 8 * len(described[-1])
    return described


class _Tree(Walk):
    def __init__(self, with_stack: bool) -> None:
        self.with_stack = with_stack
        # Causes may share one node at every level, and each search through it is long.
        self.errors_by_id: dict[int, ApplicationError] = {}

    def error_of(self, thrown: object) -> ApplicationError:
        if isinstance(thrown, ApplicationError):
            return thrown
        if id(thrown) not in self.errors_by_id:
            answer = answer_of(thrown)
            self.errors_by_id[id(thrown)] = classify(thrown, self) if answer is None else answer
        return self.errors_by_id[id(thrown)]

    def internal_view(self, thrown: object, ancestors: tuple[int, ...]) -> Description:
        error = self.error_of(thrown)
        description = _public_members(error, self)
        self.errors -= 1
        # Causes come before what is shed before them, so that they are the last to find no room.
        causes = self.causes_of(error, (*ancestors, id(thrown)))
        operations = operations_of(error)
        members = {
            "type": take_text(error.type, self),
            "severity": take_text(error.severity, self),
            "visibility": take_text(error.visibility, self),
            "causes": causes,
            "cause": causes and causes[0]["message"],
            "operations": operations and [str(operation) for operation in to_value(operations, self)],
            "context": error.context and to_record(error.context, self),
            "stack_trace": self.with_stack and take_text(error.stack_trace, self),
        }
        description |= {name: value for name, value in members.items() if value}
        if error._extensions:
            description |= to_record(error._extensions, self)
        return description

    def causes_of(self, error: ApplicationError, ancestors: tuple[int, ...]) -> list[Description]:
        described = []
        level = len(ancestors)
        for cause in flat_causes_of(error):
            if level > MAX_LEVELS or self.errors <= 0 or id(cause) in ancestors:
                self.cut = TOO_MANY_ERRORS
                continue
            # Errors are taken depth first, so only the chain of first causes gets here with no other error taken.
            is_chain_end = level == MAX_LEVELS and self.errors + level == MAX_ERRORS
            taken = root_cause(cause) if is_chain_end and flat_causes_of(self.error_of(cause)) else cause
            if taken is not cause:
                self.cut = TOO_MANY_ERRORS
            described.append(self.internal_view(taken, ancestors))
        return described
