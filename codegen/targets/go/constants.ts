import { goCase } from "./names.js";

const SIGNS: Readonly<Record<string, string>> = {
  "+": "Plus",
  "-": "Minus",
  ".": "Dot",
  "/": "Slash",
  "*": "Star",
  "<": "Less",
  ">": "Greater",
  "=": "Equal",
  "!": "Not",
  "#": "Sharp",
  "%": "Percent",
  " ": "Space",
};

/** Names for a value whose usual one is taken. They depend on the value alone, so a new value moves none of them. */
function spellings(type: string, value: string): string[] {
  const spelled = value.replace(/[^A-Za-z0-9_]/gu, (sign) => {
    return `_${SIGNS[sign] ?? `U${sign.codePointAt(0)?.toString(16).toUpperCase()}`}_`;
  });
  return [type + goCase(spelled), `${type}_${spelled.replace(/_+/g, "_").replace(/^_|_$/g, "")}`];
}

interface Enum {
  readonly name: string;
  readonly values: readonly string[];
}

/** Gives each value of each enum a constant, and adds these to the names that are taken. */
export function nameConstants(enums: readonly Enum[], taken: Set<string>): Map<string, string[]> {
  const take = (name: string) => {
    if (taken.has(name)) return undefined;
    taken.add(name);
    return name;
  };
  // The usual names go first, so that no other can take one of them.
  const usual = enums.map(({ name, values }) => values.map((value) => take(name + goCase(value))));
  const other = (type: string, value: string) => {
    const [plain = "", exact = ""] = spellings(type, value);
    let name = taken.has(plain) ? exact : plain;
    while (!take(name)) name += "_";
    return name;
  };
  return new Map(
    enums.map(({ name, values }, at) => [name, values.map((value, each) => usual[at]?.[each] ?? other(name, value))]),
  );
}
