import { languageTag } from "../../../catalog/messages.js";
import type { Document } from "../../../catalog/reader/document.js";
import { quote } from "../../../catalog/text/printable.js";
import { suggestOrList } from "../../../catalog/text/suggest.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { isErrorStatus } from "../../../runtimes/ts/core/category.js";
import { numbersIn } from "../category.js";
import { isCode } from "../codes.js";
import type { Row } from "./rows.js";

/** The usual headings of each key, the likeliest first. "Error" may stand in front of each. */
const HEADINGS = {
  code: "code codes fehlercode codigo codigodeerror codeerreur codederreur 错误码 错误代码 エラーコード id key identifier",
  name: "name constant symbol classname class reason error",
  status: "httpstatus httpstatuscode httpcode statuscode http status statuses responsecode statut 状态码 http状态码",
  category: "category grpccode grpcstatus grpc kategorie categorie categoria type",
  message: "message msg usermessage messagetemplate text meldung fehlermeldung mensaje 错误信息 消息 メッセージ title",
  description: "description meaning explanation cause notes details comment beschreibung descripcion 描述 说明",
  hint: "hint resolution solution remedy action fix 解决方案",
  retryable: "retryable retriable retry",
  severity: "severity level",
  deprecated: "deprecated",
};

export type Key = keyof typeof HEADINGS;

const KEYS = Object.keys(HEADINGS).filter((key): key is Key => key in HEADINGS);
const TRANSLATION = /^(?:error[ _])?message[ _.([-]+([a-z]{2}(?:[-_][a-z]{2,4}){0,2})[)\]]?$/i;

export interface Columns {
  readonly keys: ReadonlyMap<Key, number>;
  /** By BCP 47 tag. */
  readonly translations: ReadonlyMap<string, number>;
}

function plain(heading: string): string {
  return heading
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const USUAL = new Map(KEYS.map((key) => [key, HEADINGS[key].split(" ").map(plain)]));

/** Reads the `--column` flags, each `KEY=HEADING`. */
export function parseChoices(flags: readonly string[]): Map<Key, string> {
  return new Map(
    flags.map((flag) => {
      const [, typed, heading] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
      if (!typed || !heading) throw new UsageError(`--column takes KEY=HEADING, as in --column code="Error ID"`);
      const key = KEYS.find((known) => known === typed.trim().toLowerCase());
      if (key === undefined)
        throw new UsageError(`${quote(typed)} is no key of a column; ${suggestOrList(typed, KEYS)}`);
      return [key, heading];
    }),
  );
}

/** The columns that a row would give as the header, by its headings alone. */
export function matchHeadings({ cells }: Row, chosen: ReadonlyMap<Key, string>): Columns {
  const headings = cells.map(({ text }) => plain(text));
  const keys = new Map<Key, number>();
  const claim = (key: Key, matches: (heading: string, index: number) => boolean) => {
    const index = headings.findIndex((heading, at) => matches(heading, at) && ![...keys.values()].includes(at));
    if (index !== -1 && !keys.has(key)) keys.set(key, index);
  };
  for (const [key, wanted] of chosen) {
    claim(key, (_, index) => cells[index]?.text === wanted);
    claim(key, (heading) => heading !== "" && heading === plain(wanted));
  }
  for (const [key, usual] of USUAL) {
    if (chosen.has(key)) continue;
    for (const wanted of usual) claim(key, (heading) => heading === wanted || heading === `error${wanted}`);
  }
  const translations = new Map<string, number>();
  for (const [index, { text }] of cells.entries()) {
    const tag = TRANSLATION.exec(text)?.[1];
    // "Message ID" is hardly Indonesian.
    if (tag && tag.toLowerCase() !== "id" && ![...keys.values()].includes(index))
      translations.set(languageTag(tag), index);
  }
  return { keys, translations };
}

/** Headings mean different things in different lists, so the cells decide what the flags leave open. */
export function settleColumns(
  document: Document,
  header: Row,
  rows: readonly Row[],
  chosen: ReadonlyMap<Key, string>,
): Columns {
  const { keys: matched, translations } = matchHeadings(header, chosen);
  const keys = new Map(matched);
  const mostly = (key: Key, test: (text: string) => boolean) => {
    const texts = rows.flatMap(({ cells }) => cells[keys.get(key) ?? -1]?.text || []);
    return texts.filter(test).length * 2 > texts.length;
  };
  const move = (from: Key, to: Key) => {
    const index = keys.get(from);
    const heading = header.cells[index ?? -1];
    if (index === undefined || heading === undefined || keys.has(to) || chosen.has(from)) return;
    keys.set(to, index).delete(from);
    const message = `the column ${quote(heading.text)} is read as the ${to}`;
    document.warn("column-guessed", heading.at, message, `if that is wrong, give --column ${to}=HEADING`);
  };
  const isStatus = (text: string) => /^\p{Nd}/u.test(text) && numbersIn(text).every(isErrorStatus);
  const isRowNumber =
    plain(header.cells[keys.get("code") ?? -1]?.text ?? "") === "id" && mostly("code", (text) => /^\d+$/.test(text));

  // A "Status" may as well say "active", or hold gRPC's names.
  if (!chosen.has("status") && !mostly("status", (text) => numbersIn(text).length > 0)) {
    if (mostly("status", (text) => /^[A-Z]+(?:_[A-Z]+)+$/.test(text))) move("status", "category");
    if (mostly("status", (text) => numbersIn(text).length === 0)) keys.delete("status");
  }
  if (mostly("name", isCode)) {
    if (mostly("code", isStatus)) move("code", "status");
    else if (isRowNumber && !chosen.has("code")) keys.delete("code");
  }
  move("name", "code");
  if (translations.size === 0) {
    if (!mostly("name", isCode) && !keys.has("description")) move("name", "message");
    move("description", "message");
  }
  return { keys, translations };
}
