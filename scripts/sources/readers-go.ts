import { aligned, stringLiteral } from "../../codegen/targets/go/syntax.js";
import type { GeneratedFile } from "../../codegen/targets/target.js";
import { toAllowedText } from "../../runtimes/ts/formats/bodies/oauth2.js";
import { onLines, renderRules, type Syntax } from "./readers.js";

const FOLDER = "runtimes/go/internal/foreign";
const LISTS = { text: "[]string", test: "", tests: "condition", step: "[]step", format: "[]format", field: "[]field" };
const MAPS = { text: "map[string]string", steps: "map[string][]step", fields: "map[string][]field" };

const syntax: Syntax = {
  name: (name) => name,
  text: stringLiteral,
  yes: "true",
  list: (items, of, lines) => `${LISTS[of]}{${lines ? onLines(items, "\t") : items.join(", ")}}`,
  // gofmt aligns neighbouring lines by rules of its own, so entries stand apart, or on one line.
  map(entries, of) {
    const pairs = entries.map(([key, value]) => `${stringLiteral(key)}: ${value.replace(/^\[\]\w+/, "")}`);
    return `${MAPS[of]}{${of === "text" ? pairs.join(", ") : pairs.map((pair) => onLines([pair], "\t")).join("")}}`;
  },
  record: (_, members) =>
    `{${members.map(([key, value]) => `${key === "type" ? "holds" : key}: ${value}`).join(", ")}}`,
  concat: (lists) => `slices.Concat(${lists.join(", ")})`,
  declare: (name, _, value) => `var ${name} = ${value}\n`,
};

/** Go's standard library cannot take an accent off a letter. */
function plainForms(): string {
  const characters = Array.from({ length: 0x10000 - 0xa0 }, (_, at) => String.fromCharCode(at + 0xa0));
  const entries = characters
    .map((character) => [character.charCodeAt(0), toAllowedText(`.${character}`).slice(1)] as const)
    .filter(([, plain]) => plain !== "?")
    .map(([code, plain]) => `0x${code.toString(16).padStart(4, "0")}: ${stringLiteral(plain)}`);
  const rows = Array.from({ length: Math.ceil(entries.length / 8) }, (_, at) => entries.slice(8 * at, 8 * at + 8));
  const lines = rows.map((row) => [`${row.join(", ")},`]);
  return `var plainForms = map[rune]string{\n${aligned("\t", lines)}\n}\n`;
}

export function goRules(header: string): GeneratedFile[] {
  const file = (name: string, body: string) => ({
    path: `${FOLDER}/${name}.gen.go`,
    text: `${header}\n\npackage foreign\n\n${body.includes("slices.") ? 'import "slices"\n\n' : ""}${body}`,
  });
  const rules = renderRules(syntax).map((it) => file(it.file, it.declarations.join("\n")));
  return [...rules, file("plain_forms", plainForms())];
}
