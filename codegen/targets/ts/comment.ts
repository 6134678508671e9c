import { printable } from "../../../catalog/text/printable.js";
import { wrap } from "../../../catalog/text/wrap.js";
import { fits } from "./syntax.js";

/** A catalog's text can neither end the comment, nor pass for a tag such as `@internal`, which compilers obey. */
export function commentText(text: string): string {
  if (!/[^ -~]|[*@#]/.test(text)) return text;
  return printable(text.replace(/\r\n?/g, "\n"))
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\w)([@#])(?=__|(?<=@)[A-Za-z])/g, "\\$1")
    .replace(/@(?=internal)/g, "@\u200b");
}

/** A doc comment of paragraphs that went through `commentText`. */
export function docComment(indent: string, paragraphs: readonly string[]): string {
  const text = paragraphs.join("\n\n").trim();
  const short = `${indent}/** ${text} */`;
  if (!text.includes("\n") && fits(short)) return short;
  const lines = wrap(text, 77 - indent.length).map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${lines.join("\n")}\n${indent} */`;
}
