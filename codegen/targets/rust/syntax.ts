// Rust as rustfmt prints it, so that formatting a generated file changes nothing.
import { printable } from "../../../catalog/text/printable.js";
import { wrap } from "../../../catalog/text/wrap.js";

const WIDTH = 100;
/** Past this, rustfmt may break a line at a name, although the line fits. */
const LONG_NAME = /(?<![\w"])[a-z_]\w{45}/;
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function stringLiteral(text: string): string {
  // A Rust string has no lone surrogate, and every runtime writes one as U+FFFD.
  const escaped = text
    .toWellFormed()
    .replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, (sign) => ESCAPES[sign] ?? `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  return `"${escaped}"`;
}

export const slice = (items: readonly string[]): string => `&[${items.join(", ")}]`;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `    ${line}`);

/** `cargo test` would compile a block of code in a comment, so each is marked as text. */
function commentLines(text: string): string[] {
  let fence = "";
  const lines = printable(text.replace(/\r\n?/g, "\n").replaceAll("\t", " "))
    .trim()
    .split("\n")
    .map((line) => {
      const marks = /^\s*(`{3,}|~{3,})([^`]*)$/.exec(line);
      if (fence) {
        if (!marks?.[1]?.startsWith(fence) || marks[2]?.trim()) return line;
        fence = "";
        return marks[1];
      }
      fence = marks?.[1] ?? "";
      return fence ? `${fence}text` : line.replace(/ {4,}/g, "  ").replace(/[`~](?=[`~]{2})/g, "\\$&");
    });
  return wrap([...lines, ...(fence ? [fence] : [])].join("\n"), 90);
}

/** A doc comment of paragraphs. */
export function comment(paragraphs: readonly (string | undefined)[], marker = "///"): string[] {
  return paragraphs
    .filter((paragraph): paragraph is string => Boolean(paragraph?.trim()))
    .flatMap((paragraph, at) => [...(at > 0 ? [""] : []), ...commentLines(paragraph)])
    .map((line) => `${marker} ${line}`.trimEnd());
}

export function block(head: string, body: readonly string[]): string[] {
  return body.length > 0 ? [`${head} {`, ...indented(body), "}"] : [`${head} {}`];
}

/** A method that gives `Self`. It stands one level deep. */
export function method(name: string, parameters: readonly string[], body: readonly string[]): string[] {
  const head = `pub fn ${name}(${parameters.join(", ")}) -> Self`;
  if (`    ${head} {`.length <= WIDTH) return block(head, body);
  return [`pub fn ${name}(`, ...indented(parameters.map((it) => `${it},`)), ...block(") -> Self", body)];
}

/** An item with its comment. One with a name too long for any line is left as it stands. */
export function item(doc: readonly string[], lines: readonly string[]): string {
  const isUnruly = lines.some((line) => !/^\s*\/\//.test(line) && (line.length > WIDTH || LONG_NAME.test(line)));
  return [...doc, ...(isUnruly ? ["#[rustfmt::skip]"] : []), ...lines].join("\n");
}

/** What ties a type to the wire. */
export function declaration(lines: readonly string[]): string {
  return block("errwire::declare_v1!", lines).join("\n");
}
