import { languageTag } from "../../../catalog/messages.js";
import { quote } from "../../../catalog/text/printable.js";
import { suggestOrList } from "../../../catalog/text/suggest.js";
import { words } from "../../../catalog/text/words.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { areLanguages, asLanguage } from "../languages.js";
import type { Row } from "./table.js";

/** The usual headings of each key, the likeliest first. "Error" may stand in front of each. */
const HEADINGS = {
  code: "code codes errcode fehlercode codigo codigodeerror codeerreur codederreur код кодошибки 错误码 错误码id 错误代码 返回码 エラーコード コード 오류코드 에러코드 코드 id key identifier errno errornumber",
  name: "name constant symbol classname class reason error exception errortype 错误码名称 错误名称 错误标识",
  status:
    "httpstatus httpstatuscode httpcode httpresponsecode statuscode http status statuses responsecode statut статус 状态码 http状态码 httpステータス",
  category: "category grpccode grpcstatus grpc kategorie categorie categoria type",
  message:
    "message msg errmsg usermessage defaultmessage messagetemplate text meldung fehlermeldung mensaje mensagem сообщение 错误信息 错误消息 消息 メッセージ エラーメッセージ 메시지 title summary",
  description:
    "description desc meaning explanation definition cause when notes details detail comment beschreibung descripcion descricao описание 描述 错误描述 说明 含义 説明 설명",
  hint: "hint resolution solution remedy remediation action fix howtofix whattodo 解决方案",
  retryable: "retryable retriable retry",
  severity: "severity level",
  deprecated: "deprecated",
};

/** Words that tell the key of a heading that is not a usual one, such as `iCode` or `Msg_String`. */
const TELLING_WORDS: readonly [Key, RegExp][] = [
  ["status", /\bhttp\b/],
  ["code", /^(?!.*\b(?:http|grpc|status|language|locale|country)\b).*\bcode$/],
  ["message", /^(?!.*\b(?:id|key|type|code)$).*\b(?:message|msg)\b/],
  ["description", /\b(?:description|meaning|causes?|when)\b/],
  ["hint", /\b(?:action|resolution|solution|fix)\b/],
];

export type Key = keyof typeof HEADINGS;

/** What `--column` says: for each key, a heading or a number. */
export type Chosen = ReadonlyMap<Key, string>;

export interface Columns {
  readonly keys: ReadonlyMap<Key, number>;
  /** By BCP 47 tag. */
  readonly translations: ReadonlyMap<string, number>;
}

const KEYS = Object.keys(HEADINGS).filter((key): key is Key => key in HEADINGS);
const TRANSLATION = /^(?:error[ _])?(?:message|msg)[ _.([-]+([a-z]{2}(?:[-_][a-z]{2,4}){0,2})[)\]]?$/i;
/** Beside a column of messages, two letters such as `os` or `to` are rather a word. */
const SURE_LANGUAGE = /^(?:de|en|es|fr|ja|ko|nl|pt|ru|zh|..[-_].+)$/i;

export function plain(heading: string): string {
  return heading
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const USUAL = new Map(KEYS.map((key) => [key, HEADINGS[key].split(" ").map(plain)]));
const KEY_BY_HEADING = new Map(
  [...USUAL].flatMap(([key, usual]) => usual.flatMap((heading) => [[heading, key] as const, [`error${heading}`, key]])),
);

/** The key that a usual heading stands for. */
export function usualKey(heading: string): Key | undefined {
  return KEY_BY_HEADING.get(plain(heading));
}

export function likelyKey(heading: string): Key | undefined {
  const parts = words(heading);
  return parts.length > 4 ? undefined : TELLING_WORDS.find(([, pattern]) => pattern.test(parts.join(" ")))?.[0];
}

export function isColumnNumber(choice: string): boolean {
  return /^[1-9]\d*$/.test(choice);
}

/** Reads the `--column` flags, each `KEY=HEADING` or `KEY=NUMBER`. */
export function parseChoices(flags: readonly string[] = []): Chosen {
  return new Map(
    flags.map((flag) => {
      const [, typed, heading] = /^([^=]+)=(.+)$/s.exec(flag) ?? [];
      if (!typed || !heading) {
        throw new UsageError(`--column takes KEY=HEADING or KEY=NUMBER, as in code="Error ID" or code=1`);
      }
      const key = KEYS.find((known) => known === typed.trim().toLowerCase());
      if (key === undefined)
        throw new UsageError(`${quote(typed)} is no key of a column; ${suggestOrList(typed, KEYS)}`);
      return [key, heading];
    }),
  );
}

/** The columns that the flags name in this row. */
export function matchChosen({ cells }: Row, chosen: Chosen): Map<Key, number> {
  const keys = new Map<Key, number>();
  for (const [key, wanted] of chosen) {
    const isFree = (index: number) => ![...keys.values()].includes(index);
    const tests: ((text: string, index: number) => boolean)[] = isColumnNumber(wanted)
      ? [(_, index) => index + 1 === Number(wanted)]
      : [(text) => text === wanted, (text) => plain(text) !== "" && plain(text) === plain(wanted)];
    const index = tests
      .map((test) => cells.findIndex(({ text }, at) => test(text, at) && isFree(at)))
      .find((at) => at !== -1);
    if (index !== undefined) keys.set(key, index);
  }
  return keys;
}

/** The columns that a row would give as the header, by the flags and its headings alone. */
export function matchHeadings(row: Row, chosen: Chosen): Columns {
  const texts = row.cells.map(({ text, means }) => means ?? text);
  const headings = texts.map(plain);
  const keys = matchChosen(row, chosen);
  const isFree = (index: number) => ![...keys.values()].includes(index);
  if (headings.some((heading) => KEY_BY_HEADING.has(heading))) {
    for (const [key, usual] of USUAL) {
      for (const wanted of usual) {
        if (keys.has(key)) break;
        const index = headings.findIndex((each, at) => (each === wanted || each === `error${wanted}`) && isFree(at));
        if (index !== -1) keys.set(key, index);
      }
    }
  }
  const bare = texts.filter((text, index) => isFree(index) && asLanguage(text) && !/^(?:id|no)$/i.test(text));
  const headedByLanguage =
    keys.size > 0 && areLanguages(bare) && (!keys.has("message") || bare.some((text) => SURE_LANGUAGE.test(text)));
  const translations = new Map<string, number>();
  for (const [index, text] of texts.entries()) {
    const tag = TRANSLATION.exec(text)?.[1] ?? (headedByLanguage && bare.includes(text) ? text : undefined);
    // "Message ID" is hardly Indonesian.
    if (tag && (tag.toLowerCase() !== "id" || text.endsWith("(id)")) && isFree(index)) {
      if (!translations.has(languageTag(tag))) translations.set(languageTag(tag), index);
    }
  }
  return { keys, translations };
}
