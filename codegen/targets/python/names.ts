import type { Finding } from "../../../catalog/finding.js";
import type { Domain, Entry, Field } from "../../../catalog/model.js";
import { quote } from "../../../catalog/text/printable.js";
import { words } from "../../../catalog/text/words.js";

/** Keywords, the attributes and options of an error, and the names that a generated class itself uses. */
const RESERVED = new Set(
  `and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda nonlocal not or pass raise return try while with yield
  add_note args category cause causes code context correlation_id details domain help_url hint message operations remote
  retry_after_ms retryable severity stack_trace status truncated type violations visibility with_traceback
  bool codegen_v1 datetime errwire float int l list object options self str typing`.split(/\s+/),
);

export function moduleName(domain: string): string {
  return `${domain.toLowerCase().replace(/[.-]/g, "_")}_errors`;
}

function identifier(name: string): string {
  const snake = words(name).join("_");
  if (!/^[a-z]/.test(snake)) return `field_${snake}`;
  return RESERVED.has(snake) ? `${snake}_` : snake;
}

/** A field, with its name as a keyword argument. A detail's attribute has that name too. */
export interface NamedField extends Field {
  readonly identifier: string;
}

export function namedFields(entry: Entry): { details: NamedField[]; context: NamedField[] } {
  const details = entry.details.map((field) => ({ ...field, identifier: identifier(field.name) }));
  const context = entry.context.map((field) => {
    const own = identifier(field.name);
    const isTaken = details.some((detail) => detail.identifier === own);
    return { ...field, identifier: isTaken ? `context_${own}` : own };
  });
  return { details, context };
}

export function identifierClashes({ entries }: Domain): Finding[] {
  const findings: Finding[] = [];
  for (const entry of entries) {
    const seen = new Map<string, Field>();
    for (const field of Object.values(namedFields(entry)).flat()) {
      const first = seen.get(field.identifier);
      if (first === undefined) seen.set(field.identifier, field);
      else {
        findings.push({
          severity: "error",
          rule: "field-clash",
          message: `${quote(field.name)} and ${quote(first.name)} are both ${field.identifier} in Python`,
          remedy: "rename one of the two",
          place: field.place,
          related: first.place,
        });
      }
    }
  }
  return findings;
}
