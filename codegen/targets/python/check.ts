import type { Finding } from "../../../catalog/finding.js";
import type { Domain } from "../../../catalog/model.js";
import { quote } from "../../../catalog/text/printable.js";
import { BUILTINS, CONSTANTS, type NamedField, namedFields, recordFields } from "./names.js";
import { importedNames } from "./view.js";

const RENAME_CLASS = 'give the class another name with "name:"';

function fieldClashes(fields: readonly NamedField[]): Finding[] {
  const seen = new Map<string, NamedField>();
  return fields.flatMap((field): Finding[] => {
    const first = seen.get(field.identifier);
    if (first === undefined) {
      seen.set(field.identifier, field);
      return [];
    }
    const message = `${quote(field.name)} and ${quote(first.name)} are both ${field.identifier} in Python`;
    const remedy = "rename one of the two";
    return [{ severity: "error", rule: "field-clash", message, remedy, place: field.place, related: first.place }];
  });
}

function reservedClasses(domain: Domain): Finding[] {
  const imported = importedNames(domain);
  return domain.entries
    .filter(({ name }) => CONSTANTS.has(name) || imported.has(name))
    .map(({ name, place }) => {
      const message = `the generated Python cannot have a class ${name}, since it needs Python's own`;
      return { severity: "error", rule: "reserved-name", message, remedy: RENAME_CLASS, place };
    });
}

function hiddenBuiltins({ entries, types, sets }: Domain): Finding[] {
  return [...entries, ...types, ...sets]
    .filter(({ name }) => BUILTINS.has(name))
    .map((declared) => ({
      severity: "warning",
      rule: "shadows-builtin",
      message: `${declared.name} hides the builtin of that name in Python code that imports it`,
      remedy: "code" in declared ? RENAME_CLASS : "rename it",
      place: declared.place,
    }));
}

export function nameFindings(domain: Domain): Finding[] {
  return [
    ...domain.entries.flatMap((entry) => fieldClashes(Object.values(namedFields(entry)).flat())),
    ...domain.types.flatMap((type) => (type.kind === "record" ? fieldClashes(recordFields(type)) : [])),
    ...reservedClasses(domain),
    ...hiddenBuiltins(domain),
  ];
}
