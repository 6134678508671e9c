import type { Finding } from "../../../catalog/finding.js";
import type { Domain, Place } from "../../../catalog/model.js";
import { fieldName, identifiers, namesOf, packageName } from "./names.js";

interface Owner {
  readonly name: string;
  readonly place: Place;
}

function clashes<T extends Owner>(owners: readonly T[], namesFor: (owner: T) => string[], remedy: string): Finding[] {
  const taken = new Map<string, Owner>();
  return owners.flatMap((owner) =>
    namesFor(owner).flatMap((name): Finding[] => {
      const first = taken.get(name);
      if (first === undefined) {
        taken.set(name, owner);
        return [];
      }
      const message = `${owner.name} and ${first.name} both need the Go name ${name}`;
      return [{ severity: "error", rule: "go-name-clash", message, remedy, place: owner.place, related: first.place }];
    }),
  );
}

/** Go derives several names from each entry, and these can meet where the class names do not. */
export function nameClashes(domains: readonly Domain[]): Finding[] {
  return [
    ...clashes(domains, ({ name }) => [packageName(name)], "rename one of the domains"),
    ...domains.flatMap(({ entries }) => [
      ...clashes(entries, (entry) => identifiers(namesOf(entry)), 'give one of them another class with "name:"'),
      ...entries
        .flatMap(({ details, context }) => [details, context])
        .flatMap((fields) => clashes(fields, (field) => [fieldName(field)], "rename one of the two")),
    ]),
  ];
}
