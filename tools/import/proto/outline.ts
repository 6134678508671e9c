// protobufjs tells no positions, and loses a comment after `;;`, after options on several lines, or beside another.
import type { Span } from "../../../catalog/reader/node.js";
import type { Given } from "../draft.js";

export interface Declaration {
  readonly at: Span;
  /** The one behind it first, then the one above it. */
  readonly comments: Given[];
}

const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w.]+|\S/g;
const DISABLED = /^\w+ *= *-?\w+ *(?:\[.*)?;/;

/** Without the comment's marks, and with its indentation. */
function commentBody(token: string): string {
  if (token.startsWith("//")) return token.replace(/^\/+/, "");
  const [first = "", ...others] = token
    .slice(2, -2)
    .replace(/^\*+|(?<!\*)\*+$/g, "")
    .split("\n");
  return `${first.trim()}\n${dedent(others.map((line) => line.replace(/^[ \t]*\*+/, "")).join("\n"))}`.trim();
}

/** Takes away the indentation that all lines share, so that an example keeps its own. */
function dedent(text: string): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  const shared = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), text.length);
  return lines.map((line) => line.slice(shared)).join("\n");
}

/** Finds the package, and each enum and enum value by its dotted name within the package, with its comments. */
export function outline(text: string): Map<string, Declaration> {
  const found = new Map<string, Declaration>();
  const scopes: { name: string; isEnum: boolean }[] = [];
  let statement: Given[] = [];
  let above: Given | undefined;
  let last: Declaration | undefined;
  let end = 0;
  const declare = ({ text: name, at }: Given, key = [...scopes.map((scope) => scope.name), name].join(".")) => {
    last = { at, comments: above?.text.trim() ? [{ text: dedent(above.text).trim(), at: above.at }] : [] };
    found.set(key, last);
  };

  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const at = { start: index, end: index + token.length };
    const breaks = end === 0 ? 2 : text.slice(end, index).split("\n").length - 1;
    end = at.end;
    if (breaks > 0 && statement.length === 0) last = undefined;
    if (breaks > 1 && statement.length === 0) above = undefined;
    if (/^\/[/*]/.test(token)) {
      const comment = commentBody(token);
      if (last !== undefined) {
        if (comment.trim() !== "") last.comments.unshift({ text: comment.trim(), at });
      } else if (DISABLED.test(comment.trim())) above = undefined;
      else if (breaks > 0 || above)
        above = { text: above ? `${above.text}\n${comment}` : comment, at: above?.at ?? at };
      continue;
    }
    const [first, second] = statement;
    if (token === "{" || token === "}" || token === ";") {
      if (token === "{") scopes.push({ name: second?.text ?? "", isEnum: first?.text === "enum" });
      if (token === "}") scopes.pop();
      statement = [];
      above = undefined;
    } else {
      const word = { text: token, at };
      if (first === undefined && /^(?:export|local)$/.test(token) && !scopes.at(-1)?.isEnum) continue;
      if (first === undefined && /^(?:option|reserved)$/.test(token)) last = undefined;
      else if (first === undefined && scopes.at(-1)?.isEnum && /^\w/.test(token)) declare(word);
      else if (first?.text === "enum" && second === undefined) declare(word);
      else if (first?.text === "package" && second === undefined) declare(word, "");
      statement.push(word);
    }
  }
  return found;
}
