// A class's members are joined here rather than in the template: a helper call for each would double the run time.
import { wireType } from "../../../catalog/field-type.js";
import type { Entry, Field, FieldType } from "../../../catalog/model.js";
import { sensitivePaths } from "../../../catalog/sensitive-paths.js";
import { innermost } from "../../../catalog/type-walk.js";
import { commentText, docComment } from "./comment.js";
import { fieldLines } from "./field-type.js";
import { arrayProperty, objectProperty, stringLiteral, stringProperty } from "./syntax.js";

function doc({ description, message, hint, helpUrl, deprecated }: Entry): string {
  const paragraphs = [commentText(description ?? message)];
  if (hint !== undefined) paragraphs.push(`Hint: ${commentText(hint)}`);
  const tags = [helpUrl && `@see ${commentText(helpUrl)}`, deprecated && `@deprecated ${commentText(deprecated)}`];
  if (helpUrl || deprecated) paragraphs.push(tags.filter(Boolean).join("\n"));
  return docComment("", paragraphs);
}

function addFields(lines: string[], name: string, fields: readonly Field[]): void {
  if (fields.length > 0) lines.push(`  ${name}: {`, ...fieldLines("    ", fields), "  };");
}

/** Each field's type, as the runtime is told it. */
export function wireTypes(fields: readonly Field[]): Map<string, string> {
  return new Map(fields.map(({ name, type, optional }) => [name, wireType(type) + (optional ? "?" : "")]));
}

const holdsRecord = ({ type }: Field): boolean => innermost(type).kind === "record";

function isReadByV1(type: FieldType): boolean {
  return type.kind === "list" ? isReadByV1(type.item) : !["decimal", "map", "record"].includes(type.kind);
}

/** An error takes the first version that can declare it, so that a bundle holds only the readers that it needs. */
function versionOf({ details, context, hintTemplate }: Entry): 1 | 2 {
  const hasPlainDetails = details.every(({ type, sensitive }) => !sensitive && isReadByV1(type));
  return hasPlainDetails && hintTemplate === undefined && !context.some(holdsRecord) ? 1 : 2;
}

/** The type argument of `DeclaredV1`. */
function shape({ domain, code, category, details, context }: Entry): string {
  const lines = [
    `  domain: ${stringLiteral(domain)};`,
    `  code: ${stringLiteral(code)};`,
    `  category: ${stringLiteral(category)};`,
  ];
  addFields(lines, "details", details);
  addFields(lines, "context", context);
  return lines.join("\n");
}

/** The argument of `declareV1` or `declareV2`. */
function definition(entry: Entry, version: 1 | 2): string {
  const lines: string[] = [];
  const text = (name: string, value: string | undefined) => {
    if (value !== undefined) lines.push(stringProperty("  ", name, value));
  };
  text("name", entry.name);
  text("domain", entry.domain);
  text("code", entry.code);
  text("category", entry.category);
  lines.push(`  status: ${entry.status},`, `  retryable: ${entry.retryable},`);
  text("message", entry.message);
  if (entry.details.length > 0) lines.push(objectProperty("  ", "details", wireTypes(entry.details)));
  if (version === 2) {
    const context = entry.context.filter(holdsRecord);
    const sensitive = sensitivePaths(entry.details);
    if (context.length > 0) lines.push(objectProperty("  ", "context", wireTypes(context)));
    if (context.length > 0 || entry.details.some(holdsRecord)) lines.push("  records,");
    if (sensitive.length > 0) lines.push(arrayProperty("  ", "sensitive", sensitive.map(stringLiteral)));
  }
  if (entry.retryAfterMs !== undefined) lines.push(`  retryAfterMs: ${entry.retryAfterMs},`);
  text("severity", entry.severity);
  if (entry.visibility === "internal") text("visibility", "internal");
  text("hint", version === 1 ? entry.hint : (entry.hintTemplate ?? entry.hint?.replace(/[{}]/g, "$&$&")));
  text("helpUrl", entry.helpUrl);
  if (entry.aliases.length > 0) lines.push(arrayProperty("  ", "aliases", entry.aliases.map(stringLiteral)));
  return lines.join("\n");
}

export function classView(entry: Entry) {
  const version = versionOf(entry);
  return { name: entry.name, doc: doc(entry), shape: shape(entry), version, definition: definition(entry, version) };
}
