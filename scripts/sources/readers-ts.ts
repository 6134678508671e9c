import type { GeneratedFile } from "../../codegen/targets/target.js";
import { type Home, onLines, renderRules, type Sort, type Syntax } from "./readers.js";

const TYPES: Record<Sort, string> = {
  kind: "Kind",
  texts: "readonly string[]",
  steps: "readonly Step[]",
  formats: "readonly Format[]",
  details: "Readonly<Record<string, readonly Step[]>>",
  messages: "Readonly<Record<string, readonly Field[]>>",
};

const MODULES: Partial<Record<Home, string>> = {
  kinds: "../foreign/kinds.js",
  violations: "../foreign/violations.js",
  details: "../rpc/read-details.js",
};

const syntax: Syntax = {
  name: (name) => name,
  text: (text) => JSON.stringify(text),
  yes: "true",
  list: (items, _, lines) => `[${lines ? onLines(items, "  ") : items.join(", ")}]`,
  map: (entries) =>
    `{${onLines(
      entries.map(([key, value]) => `${JSON.stringify(key)}: ${value}`),
      "  ",
    )}}`,
  record: (_, members) => `{ ${members.map(([key, value]) => `${key}: ${value}`).join(", ")} }`,
  concat: (lists) => `[${lists.map((list) => `...${list}`).join(", ")}]`,
  declare: (name, sort, value) => `export const ${name}: ${TYPES[sort]} = ${value};\n`,
};

/** One module for each file of rules, so that a bundle holds only those that it reads with. */
export function tsRules(header: string): GeneratedFile[] {
  return renderRules(syntax).map(({ file, declarations, imports }) => {
    const body = declarations.join("\n");
    const types = ["Field", "Format", "Kind", "Step"].filter((type) =>
      RegExp(`^export [^=]*\\b${type}\\b`, "m").test(body),
    );
    const lines = [...imports].map(
      ([home, names]) => `import { ${[...names].sort().join(", ")} } from "${MODULES[home] ?? `./${home}.js`}";`,
    );
    const head = [header, `import type { ${types.join(", ")} } from "../foreign/rules.js";`, ...lines.sort()];
    return { path: `runtimes/ts/formats/gen/${file}.ts`, text: `${head.join("\n")}\n\n${body}` };
  });
}
