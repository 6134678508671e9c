// What some language or file system cannot hold is refused for every target, so that adding a target breaks no catalog.

import { SCALARS } from "./field-type.js";
import type { Finding } from "./finding.js";
import type { Domain, Entry, Place } from "./model.js";
import { fold } from "./text/words.js";

/** Keywords of Python, what generated files export beside their classes, and globals that compiled code relies on. */
const RESERVED_NAMES = new Set(
  `None True False Exception Catalog Translations Array ArrayBuffer BigInt Boolean DataView Date Function Infinity
  Intl JSON Map Math NaN Number Object Promise Proxy Reflect RegExp Set String Symbol WeakMap WeakSet`.split(/\s+/),
);

/** What generated code itself uses, and only the name of a type or a set could hide. */
const RESERVED_FOR_TYPES = new Set(["Error", "Record", "Readonly", "ReadonlyArray", "ReadonlyMap"]);

const TYPE_WORDS = new Set<string>([...SCALARS, "list", "map", "enum"]);

/** Whether no type and no set may have this name. */
export function isReservedForTypes(name: string): boolean {
  return RESERVED_NAMES.has(name) || RESERVED_FOR_TYPES.has(name) || TYPE_WORDS.has(fold(name));
}

function clash(rule: string, place: Place, message: string, remedy: string, related?: Place): Finding {
  return { severity: "error", rule, message, remedy, place, related };
}

export function entryClashes({ entries }: Domain): Finding[] {
  const findings: Finding[] = [];
  const codes = new Map<string, Entry>();
  const names = new Map<string, Entry>();
  for (const entry of entries) {
    const { code, name, place } = entry;
    const sameCode = codes.get(code);
    const sameName = names.get(name);
    if (sameCode !== undefined) {
      findings.push(
        clash("duplicate-code", place, `${code} is declared twice`, "remove or rename one of the two", sameCode.place),
      );
      continue;
    }
    codes.set(code, entry);
    if (sameName !== undefined) {
      const message = `${code} and ${sameName.code} both get the class ${name}`;
      findings.push(
        clash("class-clash", place, message, 'give one of them another class with "name:"', sameName.place),
      );
    } else if (RESERVED_NAMES.has(name)) {
      findings.push(
        clash("reserved-name", place, `the class of ${code} cannot be called ${name}`, `use "name: ${name}Error"`),
      );
    } else {
      names.set(name, entry);
    }
  }
  for (const entry of entries) {
    for (const alias of entry.aliases) {
      const owner = codes.get(alias);
      if (owner === undefined) codes.set(alias, entry);
      else {
        const message = `the alias ${alias} of ${entry.code} already stands for ${owner.code}`;
        findings.push(
          clash("alias-clash", entry.place, message, "remove the alias", owner === entry ? undefined : owner.place),
        );
      }
    }
  }
  return findings;
}

/** Types and sets stand beside the classes in generated code, and some file systems ignore letter case. */
export function declarationClashes({ entries, types, sets }: Domain): Finding[] {
  if (types.length + sets.length === 0) return [];
  const taken = new Map(
    entries.map(({ name, code, place }) => [fold(name), { what: `the class ${name} of ${code}`, place }]),
  );
  const declared = [
    ...types.map((each) => ({ ...each, noun: "type" })),
    ...sets.map((each) => ({ ...each, noun: "set" })),
  ];
  return declared.flatMap(({ name, place, noun }) => {
    if (isReservedForTypes(name)) {
      const message = `a ${noun} cannot be called ${name}, which the catalog or a generated language has a use for`;
      return clash("reserved-name", place, message, `put a word before it, as in Order${name}`);
    }
    const what = `the ${noun} ${name}`;
    const first = taken.get(fold(name));
    if (first !== undefined) {
      return clash(
        "name-clash",
        place,
        `${what} and ${first.what} would share a name`,
        "rename one of the two",
        first.place,
      );
    }
    taken.set(fold(name), { what, place });
    return [];
  });
}

export function domainClashes(domains: readonly Domain[], standard: boolean): Finding[] {
  const findings: Finding[] = [];
  const seen = new Map<string, Domain>();
  for (const domain of domains) {
    const { name, place } = domain;
    const first = seen.get(fold(name));
    if (first !== undefined) {
      const message = `the domains ${name} and ${first.name} would share a file or a package name`;
      findings.push(clash("domain-clash", place, message, "spell them alike, or rename one", first.place));
    } else if (fold(name) === "errwire" && !standard) {
      const message = "the domain errwire belongs to the standard catalog, which every runtime already holds";
      findings.push(clash("reserved-name", place, message, "name the domain after your service"));
    }
    seen.set(fold(name), first ?? domain);
  }
  return findings;
}
