from collections.abc import Sequence

from ..model.application_error import ApplicationError
from ..model.copy import copy_with, operations_of
from ..model.notes import notes_of
from ..model.tree import causes_of, stated_causes_of
from ..model.visibility import is_internal
from ..values.limits import MAX_ERRORS
from .classify import code_of, text_of

_Answers = list[ApplicationError | None]


def answer_of(thrown: object) -> ApplicationError | None:
    """The coded error that an exception answers as: itself, or the one that its uncoded wrappers and groups hold."""
    if isinstance(thrown, ApplicationError):
        return thrown
    if not isinstance(thrown, BaseException):
        return None
    # The search goes as deep as Python's whole stack, so it keeps its own.
    opened: list[tuple[BaseException, Sequence[BaseException], _Answers]] = []
    left = MAX_ERRORS
    current = thrown
    while True:
        answer = current if isinstance(current, ApplicationError) else None
        is_open = answer is None and left > 0 and isinstance(current, BaseException)
        causes = stated_causes_of(current)[:MAX_ERRORS] if is_open else ()
        if causes and not code_of(current):
            left -= 1
            opened.append((current, causes, []))
            current = causes[0]
            continue
        while opened:
            wrapper, causes, answers = opened[-1]
            answers.append(answer)
            if len(answers) < len(causes):
                current = causes[len(answers)]
                break
            opened.pop()
            answer = _answer_of_wrapper(wrapper, answers)
        else:
            return answer


def _answer_of_wrapper(wrapper: BaseException, answers: _Answers) -> ApplicationError | None:
    coded = [answer for answer in answers if answer is not None]
    members = answers[: len(wrapper.exceptions)] if isinstance(wrapper, BaseExceptionGroup) else []
    agree = len(members) > 1 and all(
        member is not None and (member.domain, member.code) == (coded[0].domain, coded[0].code) for member in members
    )
    if len(coded) != 1 and not agree:
        return None
    inner = coded[0]
    chosen = next(at for at, answer in enumerate(answers) if answer is inner)
    causes = causes_of(wrapper)[:MAX_ERRORS]
    text = text_of(wrapper)
    tail = f": {text_of(causes[0])}"
    if not isinstance(wrapper, BaseExceptionGroup) and f": {text}".endswith(tail):
        text = text[: -len(tail)]
    others = [cause for at, cause in enumerate(causes) if at != chosen]
    operations = (*notes_of(wrapper), *([text] if text else []), *operations_of(inner))
    answer = copy_with(inner, operations=operations, causes=(*inner.causes, *others))
    if agree:
        answer.violations = tuple(
            violation for member in coded[: len(members)] if _may_join(member, inner) for violation in member.violations
        )
    answer._original = wrapper
    return answer


def _may_join(member: ApplicationError, first: ApplicationError) -> bool:
    """A member's violations may reach no one from whom the member itself would be kept."""
    return (first.remote or not member.remote) and (is_internal(first) or not is_internal(member))
