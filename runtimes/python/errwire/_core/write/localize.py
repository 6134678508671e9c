from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..foreign.wrap import to_application_error
from ..model.application_error import ApplicationError
from ..model.catalog import Translations
from ..model.details import render_template
from ..values.walk import well_formed


class Localized(NamedTuple):
    locale: str
    """The message's language."""
    message: str
    hint: str | None


def localize(error: BaseException, locales: str | Sequence[str], *, translations: Sequence[Translations]) -> str:
    """The error's message in the first of the locales that it has a translation for, else in its default language."""
    answer = to_application_error(error)
    translated = translate(answer, [locales] if isinstance(locales, str) else locales, translations)
    return (translated or answer).message


def localize_hint(
    error: BaseException, locales: str | Sequence[str], *, translations: Sequence[Translations]
) -> str | None:
    """Like `localize`, for the error's hint."""
    answer = to_application_error(error)
    return (translate(answer, [locales] if isinstance(locales, str) else locales, translations) or answer).hint


def translate(
    error: ApplicationError, locales: Sequence[str], translations: Iterable[Translations]
) -> Localized | None:
    """Gives `None` where the error's class or its domain's translations are not at hand."""
    definition = error._definition
    table = next((candidate for candidate in translations if candidate.domain == definition.domain), None)
    if table is None:
        return None

    def render(by_code: Mapping[str, Mapping[str, str]]) -> tuple[str, str]:
        templates = by_code.get(definition.code, {})
        locale = next(filter(None, (_look_up(wanted, templates) for wanted in locales)), table.locale)
        return locale, render_template(templates.get(locale, ""), definition, error.details)

    locale, message = render(table.messages)
    hint = render(table.hints)[1] or error.hint
    return Localized(locale, well_formed(message or error.message), hint and well_formed(hint))


def _look_up(wanted: str, tags: Iterable[str]) -> str | None:
    """RFC 4647 lookup: the longest tag that the wanted one starts with, so `de-AT` falls back to `de`."""
    wanted = f"{wanted.lower().replace('_', '-')}-"
    return max((tag for tag in tags if wanted.startswith(f"{tag.lower()}-")), key=len, default=None)
