import type { Domain, Field } from "../../catalog/model.js";
import type { Change } from "./change.js";

/** Each list of fields that a constructor takes, by its subject. */
function fieldLists({ name: domain, entries, types }: Domain): [subject: string, fields: readonly Field[]][] {
  return [
    ...entries.flatMap(({ code, details, context }): [string, readonly Field[]][] => [
      [`${domain}/${code} details`, details],
      [`${domain}/${code} context`, context],
    ]),
    ...types.flatMap((type): [string, readonly Field[]][] =>
      type.kind === "record" ? [[`${domain}/${type.name} fields`, type.fields]] : [],
    ),
  ];
}

function requiredInBoth(fields: readonly Field[], others: readonly Field[]): Field[] {
  const required = new Set(others.filter(({ optional }) => !optional).map(({ name }) => name));
  return fields.filter(({ name, optional }) => !optional && required.has(name));
}

/** Java's constructors take required fields in the catalog's order, so two of one type can change places unnoticed. */
export function compareOrder(before: readonly Domain[], after: readonly Domain[]): Change[] {
  const old = new Map(before.flatMap(fieldLists));
  return after.flatMap(fieldLists).flatMap(([subject, fields]): Change[] => {
    const earlier = old.get(subject) ?? [];
    const [was, now] = [requiredInBoth(earlier, fields), requiredInBoth(fields, earlier)];
    const moved = now.find(({ name }, at) => name !== was[at]?.name);
    if (moved === undefined) return [];
    const [id, noun] = subject.split(" ");
    return [
      {
        rule: "order-changed",
        subject: [...subject.split(" "), moved.name],
        message: `the order of the ${noun} of ${id} changes at ${moved.name}: Java code passes them by position`,
        remedy: `keep the order ${was.map(({ name }) => name).join(", ")}`,
        place: moved.place,
        related: was.find(({ name }) => name === moved.name)?.place,
      },
    ];
  });
}
