import { DEFINITION } from "../model/definition.js";
import { renderMessage } from "../model/message.js";
import { ownValue } from "../model/value.js";
import type { ApplicationError } from "./application-error.js";
import type { Translations } from "./declare.js";
import { toApplicationError } from "./wrap.js";

export interface LocalizeOptions {
  /** The `translations` of each generated file. They are passed in so that a bundle without them stays small. */
  readonly translations: readonly Translations[];
}

/** The error's message in the first of the locales that it has a translation for, else in its default language. */
export function localize(error: unknown, locales: string | readonly string[], options: LocalizeOptions): string {
  const answer = toApplicationError(error);
  return translate(answer, [locales].flat(), translationsOf("localize", options))?.message ?? answer.message;
}

/** Like `localize`, for the error's hint. */
export function localizeHint(
  error: unknown,
  locales: string | readonly string[],
  options: LocalizeOptions,
): string | undefined {
  const answer = toApplicationError(error);
  return translate(answer, [locales].flat(), translationsOf("localizeHint", options))?.hint ?? answer.hint;
}

function translationsOf(caller: string, options: LocalizeOptions): readonly Translations[] {
  if (Array.isArray(options?.translations)) return options.translations;
  throw new TypeError(`${caller} needs { translations }: a list of the \`translations\` of generated files.`);
}

/** Gives nothing where the error's class or the translations of its domain are not at hand. */
export function translate(
  error: ApplicationError,
  locales: readonly string[],
  translations: readonly Translations[],
): { locale: string; message: string; hint: string | undefined } | undefined {
  const { domain, code } = error[DEFINITION];
  const table = translations.find((candidate) => candidate.domain === domain);
  if (!table) return undefined;
  const render = (byCode: Translations["hints"] = {}) => {
    const templates = ownValue(byCode, code) ?? {};
    const tags = Object.keys(templates);
    const locale = locales.map((wanted) => lookUp(wanted, tags)).find((tag) => tag) ?? table.locale;
    return { locale, text: renderMessage(ownValue(templates, locale) ?? "", error.details) };
  };
  const { locale, text } = render(table.messages);
  return { locale, message: text || error.message, hint: render(table.hints).text || error.hint };
}

/** RFC 4647 lookup: the longest tag that the wanted one starts with, so `de-AT` falls back to `de`. */
function lookUp(wanted: string, tags: readonly string[]): string | undefined {
  const range = `${wanted.toLowerCase().replaceAll("_", "-")}-`;
  return tags.filter((tag) => range.startsWith(`${tag.toLowerCase()}-`)).sort((a, b) => b.length - a.length)[0];
}
