import { snakeCase } from "../../codegen/targets/rust/names.js";
import { slice, stringLiteral } from "../../codegen/targets/rust/syntax.js";
import { type Home, onLines, renderRules, type Sort, type Syntax } from "./readers.js";

const TYPES: Record<Sort, string> = {
  kind: "Kind",
  texts: "rules::Texts",
  steps: "rules::Steps",
  formats: "&[rules::Format]",
  details: "&[(&str, rules::Steps)]",
  messages: "&[(&str, &[rules::Field])]",
};
const CODE: Partial<Record<Home, string>> = { kinds: "kinds", violations: "violations", details: "rpc_details" };
const DEFAULTS = { Test: { negated: "false" }, Step: {}, Format: { needs: "&[]" }, Field: { fields: "&[]" } };
/** The runtime reads only failed responses, and names no format. */
const UNUSED = new Set(["Format.name", "Format.inSuccess"]);

/** What the runtime's own matcher lacks: anchors, the dot, other escapes, lazy counts, and groups without a largest count. */
function refuseOtherSyntax(literal: string): void {
  const pattern: string = JSON.parse(literal);
  const bare = pattern.replace(/\\[dwsS\W]/g, "x").replace(/\[[^\]\\]+\]/g, "x");
  if (/[.^$\\]|\(\?(?!:)|[*+?}]\?|\)(?:[*+]|\{\d+,\})/.test(bare)) {
    throw new Error(`schema/readers: runtimes/rust/src/formats/pattern.rs cannot match ${pattern}`);
  }
}

const syntax: Syntax = {
  name: (name, sort) =>
    sort === "function" ? `Kind::${name.replace(/^./, (first) => first.toUpperCase())}` : snakeCase(name).toUpperCase(),
  text: stringLiteral,
  yes: "true",
  list: (items, _, lines) => (lines ? `&[${onLines(items, "    ")}]` : slice(items)),
  map(entries, of) {
    const pairs = entries.map(([key, value]) => `(${stringLiteral(key)}, ${value})`);
    return of === "text" ? slice(pairs) : `&[${onLines(pairs, "    ")}]`;
  },
  record(type, members) {
    const stated = Object.entries({ ...DEFAULTS[type], ...Object.fromEntries(members) })
      .filter(([key]) => !UNUSED.has(`${type}.${key}`))
      .map(([key, value]) => `${key === "type" ? "holds" : key}: ${value}`);
    return `rules::${type} { ${stated.join(", ")}${type === "Step" ? ", ..rules::STEP" : ""} }`;
  },
  concat: (lists) => slice(lists.map((list) => `rules::Step { then: ${list}, ..rules::STEP }`)),
  declare(name, sort, value) {
    for (const [, literal = ""] of value.matchAll(/Kind::Matching\((".*")\)/g)) refuseOtherSyntax(literal);
    return `pub(crate) const ${name}: ${TYPES[sort]} = ${value};\n`;
  },
};

/** The text of a module for each file of schema/readers. */
export function rustRules(): [name: string, text: string][] {
  return renderRules(syntax).map(({ file, declarations, imports }) => {
    const body = declarations.join("\n");
    const uses = [...imports].map(([home, names]) => {
      const path = CODE[home] ? `crate::formats::${CODE[home]}` : `super::${home}`;
      const used = new Set([...names].map((name) => name.replace(/::.*/, "")));
      return `use ${path}::{${[...used].sort().join(", ")}};\n`;
    });
    return [file, `use crate::formats::rules;\n${uses.sort().join("")}\n${body}`];
  });
}
