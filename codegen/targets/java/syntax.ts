// A user's text as Java source. It is ASCII, since javac 17 reads sources in the platform's encoding.
import { COLUMNS, fill, spaces } from "./layout.js";

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function stringLiteral(text: string): string {
  const escaped = (unit: string) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${text.replace(/["\\]|[^ -~]/g, escaped)}"`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Markdown as Javadoc. Even in a comment, javac reads a backslash before "u". */
export function prose(markdown: string): string {
  return markdown.replace(/`([\w .,:=+-]+)`|[&<>@\\*]|[^\s!-~]/gu, (found, code) =>
    code === undefined ? (ENTITIES[found] ?? `&#${found.codePointAt(0)};`) : `{@code ${code}}`,
  );
}

const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);

/** A doc comment of texts that are Javadoc already, and of block tags. */
export function javadoc(indent: number, texts: readonly (string | undefined)[], tags: readonly string[] = []): string {
  const paragraphs = texts
    .flatMap((text) => text?.split(/\n\s*\n/) ?? [])
    .map(wordsOf)
    .filter((words) => words.length > 0);
  const margin = `${spaces(indent)} *`;
  const line = `${spaces(indent)}/** ${paragraphs[0]?.join(" ")} */`;
  if (paragraphs.length === 1 && tags.length === 0 && line.length <= COLUMNS) return line;
  const blocks = paragraphs.map((words, at) => fill(words, `${margin} ${at > 0 ? "<p>" : ""}`, `${margin} `));
  if (tags.length > 0) blocks.push(tags.flatMap((tag) => fill(wordsOf(tag), `${margin} `, `${margin}     `)));
  return `${spaces(indent)}/**\n${blocks.map((lines) => lines.join("\n")).join(`\n${margin}\n`)}\n${margin}/`;
}
