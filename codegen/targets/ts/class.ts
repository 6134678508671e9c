// A class's members are joined here rather than in the template: a helper call for each would double the run time.
import { wireType } from "../../../catalog/field-type.js";
import type { Entry, Field } from "../../../catalog/model.js";
import { commentText, docComment } from "./comment.js";
import { fieldType } from "./field-type.js";
import { arrayProperty, stringLiteral, stringProperty } from "./syntax.js";

function doc({ description, message, hint, helpUrl, deprecated }: Entry): string {
  const paragraphs = [commentText(description ?? message)];
  if (hint !== undefined) paragraphs.push(`Hint: ${commentText(hint)}`);
  const tags = [helpUrl && `@see ${commentText(helpUrl)}`, deprecated && `@deprecated ${commentText(deprecated)}`];
  if (helpUrl || deprecated) paragraphs.push(tags.filter(Boolean).join("\n"));
  return docComment("", paragraphs);
}

function addFields(lines: string[], name: string, fields: readonly Field[]): void {
  if (fields.length === 0) return;
  lines.push(`  ${name}: {`);
  for (const field of fields) {
    if (field.description !== undefined) lines.push(docComment("    ", [commentText(field.description)]));
    lines.push(fieldType(field));
  }
  lines.push("  };");
}

/** The type argument of `declareV1`. */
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

/** The argument of `declareV1`. */
function definition(entry: Entry): string {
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
  if (entry.details.length > 0) {
    lines.push("  details: {");
    for (const { name, type, optional } of entry.details) {
      lines.push(stringProperty("    ", name, wireType(type) + (optional ? "?" : "")));
    }
    lines.push("  },");
  }
  if (entry.retryAfterMs !== undefined) lines.push(`  retryAfterMs: ${entry.retryAfterMs},`);
  text("severity", entry.severity);
  if (entry.visibility === "internal") text("visibility", "internal");
  text("hint", entry.hint);
  text("helpUrl", entry.helpUrl);
  if (entry.aliases.length > 0) lines.push(arrayProperty("  ", "aliases", entry.aliases.map(stringLiteral)));
  return lines.join("\n");
}

export function classView(entry: Entry) {
  return { name: entry.name, doc: doc(entry), shape: shape(entry), definition: definition(entry) };
}
