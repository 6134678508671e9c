from collections.abc import Iterable, Sequence

from .application_error import ApplicationError
from .catalog import Translations
from .message import render_message
from .walk import well_formed
from .wrap import to_application_error


def localize(error: BaseException, locales: str | Sequence[str], *, translations: Sequence[Translations]) -> str:
    """The error's message in the first of the locales that it has a translation for, else in its default language."""
    answer = to_application_error(error)
    translated = translate(answer, [locales] if isinstance(locales, str) else locales, translations)
    return translated[1] if translated else answer.message


def translate(
    error: ApplicationError, locales: Iterable[str], translations: Iterable[Translations]
) -> tuple[str, str] | None:
    """The language and the message, or `None` where the error's class or its domain's translations are not at hand."""
    definition = error._definition
    table = next((candidate for candidate in translations if candidate.domain == definition.domain), None)
    if table is None:
        return None
    templates = table.messages.get(definition.code, {})
    locale = next(filter(None, (_look_up(wanted, templates) for wanted in locales)), table.locale)
    return locale, well_formed(render_message(templates.get(locale, ""), error.details) or error.message)


def _look_up(wanted: str, tags: Iterable[str]) -> str | None:
    """RFC 4647 lookup: the longest tag that the wanted one starts with, so `de-AT` falls back to `de`."""
    wanted = f"{wanted.lower().replace('_', '-')}-"
    return max((tag for tag in tags if wanted.startswith(f"{tag.lower()}-")), key=len, default=None)
