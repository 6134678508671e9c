import dataclasses

import errwire
from generated import Generated, detail_attributes
from values import tagged

ALWAYS = ("category", "status", "code", "message", "retryable")
OPTIONAL = (
    *("remote", "domain", "correlation_id", "retry_after_ms", "hint", "help_url", "truncated", "type"),
    *("operations", "stack_trace", "severity", "visibility"),
)


def report(error: BaseException, generated: Generated) -> dict[str, object]:
    if not isinstance(error, errwire.ApplicationError):
        return {"class": type(error).__name__, "message": str(error)}
    optional = {
        "class": generated.names[type(error)],
        **{name: getattr(error, name) for name in OPTIONAL},
        "details": details_of(error),
        "context": dict(error.context),
        "violations": [without_empty(dataclasses.asdict(violation)) for violation in error.violations],
        "causes": [report(cause, generated) for cause in error.causes],
    }
    return {name: getattr(error, name) for name in ALWAYS} | without_empty(optional)


def details_of(error: errwire.ApplicationError) -> dict[str, object]:
    cls = type(error)
    records = cls._definition.records
    return dict(error.details) | {
        name: tagged(getattr(error, attribute), error.details.get(name), getattr(cls, attribute).declared, records)
        for name, attribute in detail_attributes(cls).items()
        if getattr(error, attribute) is not None or name in error.details
    }


def without_empty(members: dict[str, object]) -> dict[str, object]:
    return {name: value for name, value in members.items() if value or type(value) is int}
