import math
from collections.abc import Sequence

from ..._gen.category_errors import CLASSES
from ..model.application_error import ApplicationError, set_causes
from ..model.catalog import Catalog
from ..model.category import closest_category
from ..model.definition import Sent
from ..model.description import Description, Violation
from ..model.details import render_template
from ..model.members import VIOLATION_MEMBERS
from ..model.sensitive import CARRIED_MARK, join_marks, take_mark
from ..values.limits import MAX_LEVELS, THREW, TOO_MANY_ERRORS, TOO_MANY_LEVELS, Refusal
from ..values.value import to_record
from ..values.walk import Walk, take_text
from .lookup import declared_class
from .read_details import read_details
from .read_members import read_members

_ESSENTIAL = frozenset({"category", "status", "code", "message"})
_COMPOSITE = frozenset({"context", "operations", "violations", "retry_after_ms", "stack_trace", "causes", "cause"})
_RESTORED = {"remote": True, "type": None}
# What errwire wrote is complete, so a member that it lacks is not taken from the class.
_COMPLETE = _RESTORED | dict.fromkeys(("hint", "help_url", "retry_after_ms", "severity", "visibility"))


def unreadable(reason: str) -> ApplicationError:
    return restore({"domain": "errwire", "code": "UNREADABLE_ERROR", "details": {"reason": reason}})


def restore(source: object, catalogs: Sequence[Catalog] = (), foreign: bool = False) -> ApplicationError:
    """Restores the closest type for a description, and never raises.

    A reader of another format passes `foreign`, so that a catalog's class completes what that format could not say.
    """
    if not isinstance(source, dict):
        return unreadable("it is not an object")
    walk = Walk()
    try:
        error = _restore_tree(source, catalogs, foreign, walk, 0)
    except Refusal as refusal:
        return unreadable(str(refusal))
    except Exception:
        return unreadable(THREW)
    return unreadable(walk.cut) if walk.cut else error


def _restore_tree(
    source: Description, catalogs: Sequence[Catalog], all_foreign: bool, walk: Walk, level: int
) -> ApplicationError:
    if level > MAX_LEVELS:
        raise Refusal(TOO_MANY_LEVELS)
    if walk.errors <= 0:
        raise Refusal(TOO_MANY_ERRORS)
    walk.errors -= 1
    # The members have the names of the attributes, and become the error's own.
    members = read_members(source, all_foreign, walk)
    if not level and _ESSENTIAL.isdisjoint(members):
        raise Refusal("it has no category, status, code or message")
    foreign = all_foreign or "retryable" not in members
    code, domain = members.get("code"), members.get("domain")

    sent = members["details"] = to_record(members["details"], walk) if "details" in members else {}
    cls = declared_class(catalogs, domain, code) if code else None
    if "sensitive" in members or CARRIED_MARK in sent or (cls and cls._sensitive):
        # The catalog's paths count also where the details do not fit it.
        mark = take_mark(members.pop("sensitive", None), sent)
        members["_sensitive"] = join_marks(mark, cls._sensitive if cls else ())
    details = read_details(cls._definition, sent, foreign) if cls else None
    defaults = _COMPLETE
    if cls is None or code is None or details is None:
        cls = CLASSES[closest_category(members.get("category"), members.get("status", 0)).name]
    elif foreign:
        members.update(category=cls.category, code=cls.code, domain=cls.domain, details=details)
        defaults = _RESTORED
        if cls._definition.hint and "hint" not in members:
            members["hint"] = render_template(cls._definition.hint, cls._definition, details) or None
    elif details is not sent or code != cls.code or not domain or cls._definition.int64s:
        members.update(code=cls.code, domain=cls.domain, details=details, _sent=Sent(domain, code, sent))

    if "message" not in members:
        rendered = render_template(cls._definition.message, cls._definition, details or {})
        members["message"] = rendered or closest_category(cls.category).message
    error = cls.__new__(cls, members["message"])
    if _COMPOSITE.isdisjoint(members):
        error.__dict__ = defaults | members
        return error
    causes = _read_composites(members, walk)
    error.__dict__ = defaults | members
    set_causes(error, [_restore_tree(cause, catalogs, all_foreign, walk, level + 1) for cause in causes])
    return error


def _read_composites(members: Description, walk: Walk) -> list[Description]:
    """Gives members the form that attributes have, and takes out the causes."""
    if "context" in members:
        members["context"] = to_record(members["context"], walk)
    if "operations" in members:
        members["operations"] = tuple(take_text(operation, walk) for operation in members["operations"])
    if "violations" in members:
        members["violations"] = tuple(
            Violation(*[take_text(item.get(key), walk) for key in VIOLATION_MEMBERS]) for item in members["violations"]
        )
    if "retry_after_ms" in members:
        members["retry_after_ms"] = math.ceil(members["retry_after_ms"])
    if "stack_trace" in members:
        members["_stack"] = members.pop("stack_trace")
    cause = members.pop("cause", None)
    causes: list[Description] = members.pop("causes", [{"message": cause, "retryable": False}] if cause else [])
    return causes
