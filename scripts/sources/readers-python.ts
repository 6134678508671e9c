import { stringLiteral } from "../../codegen/targets/python/syntax.js";
import type { GeneratedFile } from "../../codegen/targets/target.js";
import { type Home, onLines, renderRules, type Sort, type Syntax } from "./readers.js";

const TYPES: Record<Sort, string> = {
  kind: "rules.Kind",
  texts: "list[str]",
  steps: "list[rules.Step]",
  formats: "list[rules.Format]",
  details: "dict[str, list[rules.Step]]",
  messages: "dict[str, list[rules.Field]]",
};

const MODULES: Partial<Record<Home, string>> = {
  kinds: ".._formats.kinds",
  violations: ".._formats.violations",
  details: ".._formats.read_details",
};

const snakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const syntax: Syntax = {
  name: (name, sort) => (sort === "kind" || sort === "function" ? snakeCase(name) : snakeCase(name).toUpperCase()),
  text: stringLiteral,
  yes: "True",
  list: (items, _, lines) => `[${lines ? onLines(items, "    ") : items.join(", ")}]`,
  map(entries) {
    const pairs = entries.map(([key, value]) => `${stringLiteral(key)}: ${value}`);
    return `{${onLines(pairs, "    ")}}`;
  },
  record: (type, members) => `rules.${type}(${members.map(([key, value]) => `${snakeCase(key)}=${value}`).join(", ")})`,
  concat: (lists) => `[${lists.map((list) => `*${list}`).join(", ")}]`,
  declare: (name, sort, value) => `${name}: ${TYPES[sort]} = ${value}\n`,
};

export function pythonRules(header: string): GeneratedFile[] {
  return renderRules(syntax).map(({ file, declarations, imports }) => {
    const lines = [...imports].map(
      ([home, names]) => `from ${MODULES[home] ?? `.read_${home}`} import ${[...names].sort().join(", ")}`,
    );
    const head = [header, "# fmt: off", "# isort: skip_file", "from .._formats import rules", ...lines.sort()];
    return {
      path: `runtimes/python/errwire/_gen/read_${file}.py`,
      text: `${head.join("\n")}\n\n${declarations.join("\n")}`,
    };
  });
}
