import type { Finding } from "../../../catalog/finding.js";
import type { Domain, Place } from "../../../catalog/model.js";
import { fieldName, identifiers, namesOf, packageName, setPredicate, typeIdentifiers } from "./names.js";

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
    ...domains.flatMap(({ entries, types, sets }) => [
      ...clashes(
        [
          ...entries.map((entry) => ({ ...entry, names: identifiers(namesOf(entry)) })),
          ...types.map((type) => ({ ...type, names: typeIdentifiers(type) })),
          ...sets.map((set) => ({ ...set, names: [setPredicate(set)] })),
        ],
        ({ names }) => names,
        `give one of them another class with "name:"${types.length + sets.length > 0 ? ", or rename the type or the set" : ""}`,
      ),
      ...entries
        .flatMap(({ details, context }) => [details, context])
        .concat(types.flatMap((type) => (type.kind === "record" ? [type.fields] : [])))
        .flatMap((fields) => clashes(fields, (field) => [fieldName(field)], "rename one of the two")),
    ]),
  ];
}
