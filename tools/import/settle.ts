import { basename } from "node:path";
import type { Document } from "../../catalog/reader/document.js";
import { quote } from "../../catalog/text/printable.js";
import { className, fold, words } from "../../catalog/text/words.js";
import { type Classified, classify } from "./category.js";
import { classNames, distinctEntries } from "./codes.js";
import { type Draft, type DraftEntry, type DraftField, type DraftType, FILE_START } from "./draft.js";
import { Templates } from "./template.js";

export interface SettledEntry extends Classified {
  readonly draft: DraftEntry;
  /** Absent where the code gives it. */
  readonly name: string | undefined;
  readonly message: string;
  readonly translations: ReadonlyMap<string, string>;
  readonly hint: string | undefined;
  readonly details: readonly DraftField[];
}

/** What a catalog can hold. */
export interface Settled {
  readonly domain: string;
  readonly description: string | undefined;
  readonly locale: string;
  readonly types: readonly DraftType[];
  readonly entries: readonly SettledEntry[];
}

/** The flags that hold for every format. */
export interface Preferences {
  readonly domain?: string | undefined;
  /** Of two entries with one code, the later is reported and left out, where it would stop the import. */
  readonly keepFirst?: boolean | undefined;
}

const FILLER = /^(?:errors?|err|codes?|reasons?|messages?|list|api|v\d+(?:(?:alpha|beta)\d*)?)$/;

/** Japanese is first, since it is written with Han characters too. */
const SCRIPTS: readonly [RegExp, string][] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, "ja"],
  [/\p{sc=Hangul}/u, "ko"],
  [/\p{sc=Han}/u, "zh"],
];

export function isDomain(name: string): boolean {
  return /^[A-Za-z][A-Za-z0-9_.-]{0,127}$/.test(name) && fold(name) !== "errwire";
}

function guessDomain(document: Document, draft: Draft): string {
  const { domain: own, stem = basename(document.file).replace(/\.[^.]*$/, "") } = draft;
  const candidates = [own?.text ?? "", stem].map((text) =>
    words(text.normalize("NFD").replace(/\p{M}/gu, ""))
      .filter((word) => !FILLER.test(word))
      .join("-"),
  );
  const domain = candidates.find(isDomain) ?? "app";
  const message = `the domain, which is a part of each error's identity, is taken to be ${quote(domain)}`;
  document.warn("domain-guessed", own?.at ?? FILE_START, message, "choose it with --domain");
  return domain;
}

function guessLocale(document: Document, entries: readonly DraftEntry[]): string {
  const messages = entries.flatMap(({ message }) => message ?? []);
  const foreign = messages.filter(({ text }) => /(?!\p{sc=Latin})\p{L}/u.test(text));
  const [first] = foreign;
  if (first === undefined || foreign.length * 2 <= messages.length) return "en";
  const likely = SCRIPTS.find(([script]) => foreign.some(({ text }) => script.test(text)))?.[1] ?? "en";
  // Under the tag of a translation, the messages would be replaced by it.
  const locale = entries.some(({ translations }) => translations?.has(likely)) ? "und" : likely;
  const message = `most messages are not in the Latin script, and their language is taken to be ${locale}`;
  document.warn("locale-guessed", first.at, message, 'check "locale:"');
  return locale;
}

function settleEntry(document: Document, draft: DraftEntry, name: string | undefined, numbered = false): SettledEntry {
  const { code, message, translations = [], details } = draft;
  if (message === undefined) {
    const said = `${code.text} has no message, so its category's default stands in`;
    document.warn("no-message", code.at, said, "write one");
  }
  const templates = new Templates(document, code.text, details, numbered);
  return {
    draft,
    name: name === className(code.text) ? undefined : name,
    ...classify(document, draft),
    message: message ? templates.convert(message) : "",
    translations: new Map([...translations].map(([tag, text]) => [tag, templates.convert(text)])),
    hint: draft.hint && templates.convertHint(draft.hint),
    details: templates.details,
  };
}

/** Makes every choice that the source leaves open, and reports each. */
export function settle(document: Document, draft: Draft, { domain, keepFirst = false }: Preferences): Settled {
  const entries = distinctEntries(document, draft.entries, keepFirst);
  const names = classNames(document, entries);
  return {
    domain: domain ?? guessDomain(document, draft),
    description: draft.description,
    locale: draft.locale ?? guessLocale(document, entries),
    types: draft.types ?? [],
    entries: entries.map((entry, index) => settleEntry(document, entry, names[index], draft.numbered)),
  };
}
