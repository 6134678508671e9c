// Rust cannot find a type by its name, so the testee's program hands the generated ones to its library.
import type { Domain, Entry, Field } from "../../catalog/model.js";
import { innermost } from "../../catalog/type-walk.js";
import { fieldName, moduleName, Names, requiredFields, setterName } from "../../codegen/targets/rust/names.js";

/** Builds a struct through its constructor and its setters, and reads it through its fields. */
function struct(path: string, fields: readonly Field[], nativeOf: (field: Field) => string): string {
  const required = requiredFields(fields).map((it) => `required::<${nativeOf(it)}>(json, "${it.name}")`);
  const setters = fields
    .filter(({ optional }) => optional)
    .map(
      (it) =>
        `if let Some(value) = optional::<${nativeOf(it)}>(json, "${it.name}") { made = made.${setterName(it)}(value); }`,
    );
  const members = fields.map((it) => `("${it.name}", &self.${fieldName(it)}, ${innermost(it.type).kind === "int64"})`);
  return `impl Native for ${path} {
  fn from_json(json: &Json) -> Self { let mut made = Self::new(${required.join(", ")}); ${setters.join(" ")} made }
  fn wire_names(&self) -> &'static [&'static str] { &[${fields.map((it) => `"${it.name}"`).join(", ")}] }
  fn to_json(&self, _: bool) -> Json { record(&[${members.join(", ")}]) }
}`;
}

function enumeration(path: string): string {
  return `impl Native for ${path} {
  fn from_json(json: &Json) -> Self { String::from_json(json).as_str().into() }
  fn to_json(&self, _: bool) -> Json { self.as_str().into() }
}`;
}

function listDomain(domain: Domain, module: string): { items: string[]; rows: string[] } {
  const names = new Names(domain);
  const nativeOf = (field: Field) =>
    names.native(field).replace(/(?<![\w:])(?!String\b|Vec<)(?=[A-Z])/g, `${module}::`);
  const withEnums = (name: string, fields: readonly Field[]) => [
    struct(`${module}::${name}`, fields, nativeOf),
    ...names.inlineEnums(fields).map((it) => enumeration(`${module}::${it.name}`)),
  ];
  const row = (entry: Entry) => {
    const context = names.context(entry);
    const listed = `Listed::of::<${module}::${entry.name}>("${domain.name}", "${entry.code}")`;
    return context ? `${listed}.with_context::<${module}::${context}>()` : listed;
  };
  const items = [
    ...domain.types.flatMap((it) =>
      it.kind === "enum" ? enumeration(`${module}::${it.name}`) : withEnums(it.name, it.fields),
    ),
    ...domain.entries.flatMap((entry) => {
      const context = names.context(entry);
      return [...withEnums(entry.name, entry.details), ...(context ? withEnums(context, entry.context) : [])];
    }),
  ];
  return { items, rows: domain.entries.map(row) };
}

export function listing(domains: readonly Domain[]): string {
  const parts = domains.map((domain) => listDomain(domain, `errors::${moduleName(domain.name)}`));
  return `#![allow(deprecated, unused)]
mod errors;

use errwire_testee::{Json, Listed, Native, optional, record, required};

${parts.flatMap(({ items }) => items).join("\n")}

static LISTED: &[Listed] = &[
${parts.flatMap(({ rows }) => rows).join(",\n")}
];

fn main() {
  errwire_testee::serve(errors::CATALOGS, LISTED);
}
`;
}
