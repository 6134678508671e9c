import type { Finding } from "../../../catalog/finding.js";
import type { Domain, Place } from "../../../catalog/model.js";
import { quote } from "../../../catalog/text/printable.js";
import { fieldName, moduleName } from "./names.js";

function clashes<T extends { name: string; place: Place }>(
  owners: readonly T[],
  nameOf: (owner: T) => string,
): Finding[] {
  const firsts = new Map(owners.toReversed().map((owner) => [nameOf(owner), owner]));
  return owners.flatMap((owner): Finding[] => {
    const first = firsts.get(nameOf(owner)) ?? owner;
    if (first === owner) return [];
    const message = `${quote(owner.name)} and ${quote(first.name)} are both ${nameOf(owner)} in Rust`;
    const remedy = "rename one of the two";
    return [{ severity: "error", rule: "rust-name-clash", message, remedy, place: owner.place, related: first.place }];
  });
}

/** What Rust cannot tell apart, or cannot name at all. */
export function nameFindings(domains: readonly Domain[]): Finding[] {
  const declared = domains.flatMap(({ entries, types, sets }) => [...entries, ...types, ...sets]);
  const fields = declared.flatMap((it) =>
    "details" in it ? [it.details, it.context] : "fields" in it ? [it.fields] : [],
  );
  return [
    ...clashes(domains, ({ name }) => moduleName(name)),
    ...fields.flatMap((each) => clashes(each, fieldName)),
    ...declared
      .filter(({ name }) => name === "Self")
      .map(({ place }): Finding => {
        const message = "the generated Rust cannot have a type Self, which is a keyword";
        return { severity: "error", rule: "reserved-name", message, remedy: "give it another name", place };
      }),
  ];
}
