import { STATUS_CODES } from "node:http";
import { quote } from "../../../catalog/text/printable.js";
import { isErrorStatus } from "../../../runtimes/ts/core/model/category.js";
import { numbersIn } from "../category.js";
import { isCode } from "../codes.js";
import type { Given } from "../draft.js";
import {
  type Chosen,
  type Columns,
  type Key,
  likelyKey,
  matchChosen,
  matchHeadings,
  plain,
  usualKey,
} from "./headings.js";
import { cellAt, type Table, textsOf } from "./table.js";

export interface Layout extends Columns {
  /** Each is a message, at the heading that it is about. */
  readonly guesses: readonly (Given & { readonly key: Key })[];
  /** The codes are HTTP statuses, such as those of a table that explains 404. */
  readonly codesAreStatuses: boolean;
  /** The language of the messages, where the headings tell it. */
  readonly locale: string | undefined;
}

/** Of several words, as `NO_STOCK` or `NoStock`. */
function isIdentifier(text: string): boolean {
  return /^[A-Za-z]\w*$/.test(text) && /[a-z][A-Z]|_/.test(text);
}

/** Where every message column names a language, English or else the first is the default one. Gives its tag. */
function takeDefaultLanguage({ rows }: Table, keys: Map<Key, number>, translations: Map<string, number>) {
  if (keys.has("message")) {
    if (!translations.has("en")) return undefined;
    const english = translations.get("en");
    const differs = rows.some(
      (row) => cellAt(row, english) && cellAt(row, english)?.text !== cellAt(row, keys.get("message"))?.text,
    );
    // Beside an English column that says something else, the plain one is in some other language.
    if (differs) return "und";
    translations.delete("en");
    return "en";
  }
  const [locale, index] = [...translations].find(([tag]) => tag === "en") ?? [...translations][0] ?? [];
  if (locale === undefined || index === undefined) return undefined;
  translations.delete(locale);
  keys.set("message", index);
  return locale;
}

/** Headings mean different things in different lists, so the cells decide what the flags leave open. */
export function settleColumns(table: Table, flags: Chosen): Layout {
  const { header, rows } = table;
  const chosen = matchChosen(header, flags);
  const matched = matchHeadings(header, flags);
  const keys = new Map(matched.keys);
  const translations = new Map(matched.translations);
  const guesses: (Given & { key: Key })[] = [];
  const mostly = (index: number | undefined, test: (text: string) => boolean) => {
    const texts = rows.flatMap((row) => cellAt(row, index)?.literal ?? cellAt(row, index)?.text ?? []);
    return texts.filter(test).length * 2 > texts.length;
  };
  const guess = (key: Key, index: number) => {
    const { text = "", at = header.at } = header.cells[index] ?? {};
    keys.set(key, index);
    guesses.push({ key, text: `the column ${quote(text)} is read as the ${key}`, at });
  };
  const move = (from: Key, to: Key) => {
    const index = keys.get(from);
    if (index === undefined || keys.has(to) || chosen.has(from)) return;
    keys.delete(from);
    guess(to, index);
  };
  const likely = (key: Key, test: (text: string) => boolean = () => true) => {
    const taken = new Set([...keys.values(), ...translations.values()]);
    const index = header.cells.findIndex(
      ({ text, means = text }, at) => !taken.has(at) && likelyKey(means) === key && mostly(at, test),
    );
    if (index !== -1 && !keys.has(key)) guess(key, index);
  };
  const byCells = (key: Key, test: (text: string) => boolean, fits: (index: number) => boolean = () => true) => {
    const taken = new Set([...keys.values(), ...translations.values()]);
    const index = header.cells.findIndex(
      ({ text, means = text }, at) => !taken.has(at) && means !== "" && !test(text) && mostly(at, test) && fits(at),
    );
    if (index !== -1 && !keys.has(key) && keys.size > 0) guess(key, index);
  };
  const isStatus = (text: string) => /^\p{Nd}/u.test(text) && numbersIn(text).every(isErrorStatus);
  const isRowNumber =
    plain(header.cells[keys.get("code") ?? -1]?.text ?? "") === "id" &&
    mostly(keys.get("code"), (text) => /^\d+$/.test(text));

  // A "Status" may as well say "active", or hold gRPC's names.
  if (!chosen.has("status") && !mostly(keys.get("status"), (text) => numbersIn(text).length > 0)) {
    if (mostly(keys.get("status"), (text) => /^[A-Z]+(?:_[A-Z]+)+$/.test(text))) move("status", "category");
    if (mostly(keys.get("status"), (text) => numbersIn(text).length === 0)) keys.delete("status");
  }
  likely("status", isStatus);
  // A "Class" may as well be a group of errors, which names none of them.
  const names = textsOf(rows, keys.get("name"));
  const namesRepeat = new Set(names).size * 2 <= names.length;
  if (namesRepeat || !mostly(keys.get("name"), isCode)) likely("code", isCode);
  if (namesRepeat && keys.has("code") && !chosen.has("name") && !mostly(keys.get("code"), isStatus))
    keys.delete("name");
  if (mostly(keys.get("name"), isCode)) {
    if (mostly(keys.get("code"), isStatus)) move("code", "status");
    else if (isRowNumber && !chosen.has("code")) keys.delete("code");
  }
  move("name", "code");
  if (translations.size === 0) likely("message");
  likely("description");
  likely("hint");
  byCells("code", (text) => /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/.test(text));
  // A number makes a poor name for a class.
  if (mostly(keys.get("code"), (text) => /^-?\d+$/.test(text))) {
    const isHeadedAsCode = (index: number) => usualKey(header.cells[index]?.text ?? "") === "code";
    byCells("name", isIdentifier, isHeadedAsCode);
  }
  if (keys.has("code")) byCells("status", (text) => /^[45]/.test(text) && Object.hasOwn(STATUS_CODES, text));
  if (translations.size === 0) {
    if (!mostly(keys.get("name"), isCode) && !keys.has("description")) move("name", "message");
    move("description", "message");
  }
  const codes = textsOf(rows, keys.get("code"));
  return {
    locale: takeDefaultLanguage(table, keys, translations),
    keys,
    translations,
    guesses,
    codesAreStatuses:
      !keys.has("status") &&
      codes.some((code) => /^[45]/.test(code)) &&
      codes.every((code) => Object.hasOwn(STATUS_CODES, code.split(/\s/, 1).join("")) || /^[1-5]xx\b/i.test(code)),
  };
}
