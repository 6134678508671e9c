// What a domain declares beside its classes: named types and sets.
import type { Entry, NamedEnum, NamedType, RecordType } from "../../../catalog/model.js";
import { annotation, declaredType } from "./field-type.js";
import { declaredName, protocolName, recordFields } from "./names.js";
import { bracketed, docstring, fits, nested, SKIP, stringLiteral } from "./syntax.js";

const kept = (line: string): string => (fits(line) ? line : line + SKIP);

function documented(indent: string, code: string, description: string | undefined): string {
  return description ? `${code}\n${docstring(indent, [description])}` : code;
}

function enumDeclaration({ name, values, description }: NamedEnum): string {
  const open = `${declaredName(name)} = typing.Literal[`;
  const items = values.map(stringLiteral);
  // A trailing comma would make a tuple of one value.
  const code = items.length > 1 && fits(open) ? bracketed("", open, items, "]") : kept(`${open}${items.join(", ")}]`);
  return documented("", code, description);
}

function recordClass(record: RecordType): string {
  const fields = recordFields(record);
  const types = fields.map((field) => `${stringLiteral(field.name)}: ${declaredType(field)}`);
  const items = [nested("    ", "{", types, "}")];
  const sensitive = fields.filter((field) => field.sensitive).map((field) => stringLiteral(field.name));
  if (sensitive.length > 0) items.push(nested("    ", "sensitive=[", sensitive, "]"));
  const attributes = fields.map(({ identifier, type, optional, description }) =>
    documented("    ", kept(`    ${identifier}: ${annotation(type)}${optional ? " | None = None" : ""}`), description),
  );
  return [
    bracketed("", "@codegen_v1.record(", items, ")"),
    `class ${declaredName(record.name)}:`,
    ...(record.description ? [docstring("    ", [record.description]), ""] : []),
    ...attributes,
  ].join("\n");
}

/** What a constructor takes for a record: any object with its fields. Properties let that be a frozen one. */
function recordProtocol(record: RecordType): string {
  const properties = recordFields(record).map(({ identifier, type, optional }) => {
    const line = `    def ${identifier}(self) -> ${annotation(type, "given")}${optional ? " | None" : ""}:`;
    return `    @property\n${fits(`${line} ...`) ? `${line} ...` : `${line}${SKIP}\n        ...`}`;
  });
  return [bracketed("", `class ${protocolName(record.name)}(`, ["typing.Protocol"], "):"), ...properties].join("\n");
}

export function typeDeclaration(type: NamedType): string {
  return type.kind === "enum" ? enumDeclaration(type) : `${recordClass(type)}\n\n\n${recordProtocol(type)}`;
}

/** A tuple, which `except` and `isinstance` take, and which type checkers narrow to the union of its classes. */
export function setDeclaration(name: string, entries: readonly Entry[], description: string | undefined): string {
  const open = `${declaredName(name)} = (`;
  const names = entries.map((entry) => entry.name);
  const line = `${open}${names.join(", ")}${names.length === 1 ? "," : ""})`;
  const lines = names.length === 0 ? line : `${open}\n${names.map((it) => `    ${it},\n`).join("")})`;
  return documented("", fits(line) ? line : lines, description);
}
