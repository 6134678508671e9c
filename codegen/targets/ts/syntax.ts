// TypeScript as Prettier and Biome print it by default, so that formatting a generated file changes nothing.
import { printable } from "../../../catalog/text/printable.js";
import { width } from "../../../catalog/text/width.js";

const COLUMNS = 80;

export function fits(line: string): boolean {
  return line.length <= COLUMNS / 2 || width(line) <= COLUMNS;
}

/** In the quotes that need fewer escapes. */
export function stringLiteral(text: string): string {
  if (!/[^ !#-[\]-~]/.test(text)) return `"${text}"`;
  const double = printable(JSON.stringify(text));
  if (!text.includes('"') || text.split('"').length <= text.split("'").length) return double;
  const body = double.slice(1, -1).replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part));
  return `'${body}'`;
}

/** A key of an object literal, where a bare or quoted `__proto__` would set the prototype. */
function propertyKey(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_]\w*$/.test(name) ? name : stringLiteral(name);
}

/** `key: "text"` and its ending. A long text goes below its key, unless the key is so short that this gains nothing. */
export function stringProperty(indent: string, name: string, text: string): string {
  const key = propertyKey(name);
  const value = stringLiteral(text);
  const line = `${indent}${key}: ${value},`;
  return key.length < 5 || fits(line) ? line : `${indent}${key}:\n${indent}  ${value},`;
}

export function objectProperty(indent: string, name: string, texts: ReadonlyMap<string, string>): string {
  const head = `${indent}${propertyKey(name)}:`;
  const inner = fits(`${head} {`) ? indent : `${indent}  `;
  const members = [...texts].map(([key, text]) => stringProperty(`${inner}  `, key, text));
  return `${head}${inner === indent ? " " : `\n${inner}`}{\n${members.join("\n")}\n${inner}},`;
}

export function arrayProperty(indent: string, name: string, items: readonly string[]): string {
  const line = `${indent}${name}: [${items.join(", ")}],`;
  return fits(line) ? line : `${indent}${name}: [\n${items.map((item) => `${indent}  ${item},\n`).join("")}${indent}],`;
}

/** `head A | B;`, or one member a line. */
export function union(indent: string, head: string, members: readonly string[]): string {
  const line = `${indent}${head} ${members.join(" | ")};`;
  if (members.length === 1 || fits(line)) return line;
  // Formatters let a type's declaration, though not a property, take its members on the next line.
  const next = `  ${members.join(" | ")};`;
  if (!indent && fits(next)) return `${head}\n${next}`;
  return `${indent}${head}${members.map((member) => `\n${indent}  | ${member}`).join("")};`;
}
