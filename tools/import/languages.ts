import { languageTag } from "../../catalog/messages.js";

let names: Intl.DisplayNames | undefined;

/** The BCP 47 tag of `de`, `pt_BR` or `zh-Hant`. Two letters that name no language, such as `db`, give nothing. */
export function asLanguage(typed: string): string | undefined {
  const [, language] = /^([a-z]{2}|fil)(?:[-_](?:Han[st]|Latn|Cyrl))?(?:[-_](?:[a-z]{2}|\d{3}))?$/i.exec(typed) ?? [];
  if (language === undefined) return undefined;
  names ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  return names.of(language) === undefined ? undefined : languageTag(typed);
}

/** Whether all of the names are languages. Alone, `id` or `no` is more likely something else. */
export function areLanguages(typed: readonly string[]): boolean {
  return typed.every(asLanguage) && typed.some((name) => !/^(?:id|no)$/i.test(name));
}
