// A class's members are joined here rather than in the template: a helper call for each would double the run time.
import type { Entry } from "../../../catalog/model.js";
import { sensitivePaths } from "../../../catalog/sensitive-paths.js";
import { typesReached } from "../../../catalog/type-walk.js";
import { attribute, declaredType, parameter } from "./field-type.js";
import { declaredName, type NamedField, namedFields } from "./names.js";
import { bracketed, docstring, fits, nested, SKIP, stringLiteral } from "./syntax.js";

const OPTIONS = "**options: typing.Unpack[codegen_v1.Options]";

function decorator(entry: Entry): string {
  const text = (value: string | undefined) => value && stringLiteral(value);
  const members = {
    domain: text(entry.domain),
    code: text(entry.code),
    status: entry.status,
    retryable: entry.retryable ? "True" : "False",
    message: text(entry.message),
    retry_after_ms: entry.retryAfterMs,
    severity: text(entry.severity),
    visibility: entry.visibility === "internal" ? '"internal"' : undefined,
    hint: entry.hintTemplate === undefined ? text(entry.hint) : undefined,
    hint_template: text(entry.hintTemplate),
    help_url: text(entry.helpUrl),
  };
  const items = Object.entries(members).flatMap(([name, value]) => (value || value === 0 ? `${name}=${value}` : []));
  if (entry.aliases.length > 0) items.push(nested("    ", "aliases=[", entry.aliases.map(stringLiteral), "]"));
  const context = entry.context.map((field) => `${stringLiteral(field.name)}: ${declaredType(field)}`);
  if (context.length > 0) items.push(nested("    ", "context={", context, "}"));
  const records = typesReached([...entry.details, ...entry.context]).filter((type) => type.kind === "record");
  const lists = {
    records: records.map((record) => declaredName(record.name)),
    sensitive: sensitivePaths(entry.details).map(stringLiteral),
  };
  for (const [name, list] of Object.entries(lists))
    if (list.length > 0) items.push(nested("    ", `${name}=[`, list, "]"));
  return bracketed("", "@codegen_v1.declare(", items, ")");
}

function signature(fields: readonly NamedField[]): string {
  if (fields.length === 0) return `    def __init__(self, ${OPTIONS}) -> None:`;
  const parameters = fields.map(parameter).join("\n");
  const skip = parameters.split("\n").every(fits) ? "" : SKIP;
  return `    def __init__(\n        self,\n        *,\n${parameters}\n        ${OPTIONS},\n    ) -> None:${skip}`;
}

function call(fields: Record<"details" | "context", readonly NamedField[]>): string {
  const items = ["self", "options"];
  for (const [name, list] of Object.entries(fields)) {
    const entries = list.map((field) => `${stringLiteral(field.name)}: ${field.identifier}`);
    if (entries.length > 0) items.push(nested(" ".repeat(12), `${name}={`, entries, "}"));
  }
  return bracketed(" ".repeat(8), "codegen_v1.init(", items, ")");
}

export function classView(entry: Entry) {
  const { name, category, description, message, hint, helpUrl, deprecated } = entry;
  const { details, context } = namedFields(entry);
  const attributes = details.map((field) =>
    field.description ? `${attribute(field)}\n${docstring("    ", [field.description])}` : attribute(field),
  );
  return {
    decorator: decorator(entry),
    header: bracketed("", `class ${name}(`, [`errwire.${category.replace(/(Error)?$/, "Error")}`], "):"),
    doc: docstring("    ", [
      description ?? message,
      hint && `Hint: ${hint}`,
      ...context.map((field) => field.description && `${field.identifier}: ${field.description}`),
      deprecated && `Deprecated: ${deprecated}`,
      helpUrl && `See ${helpUrl}`,
    ]),
    attributes: attributes.join("\n"),
    signature: signature([...details, ...context]),
    call: call({ details, context }),
  };
}
