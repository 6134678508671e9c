import type { Domain, Field } from "../../catalog/model.js";
import type { Change } from "./change.js";

/** Fields that one constructor takes. */
interface FieldList {
  /** `domain/CODE` or `domain/Type`. */
  readonly id: string;
  readonly noun: string;
  readonly fields: readonly Field[];
}

function fieldLists({ name: domain, entries, types }: Domain): FieldList[] {
  return [
    ...entries.flatMap(({ code, details, context }) => [
      { id: `${domain}/${code}`, noun: "details", fields: details },
      { id: `${domain}/${code}`, noun: "context", fields: context },
    ]),
    ...types.flatMap((type) =>
      type.kind === "record" ? [{ id: `${domain}/${type.name}`, noun: "fields", fields: type.fields }] : [],
    ),
  ];
}

function requiredInBoth(fields: readonly Field[], others: readonly Field[]): Field[] {
  const required = new Set(others.filter(({ optional }) => !optional).map(({ name }) => name));
  return fields.filter(({ name, optional }) => !optional && required.has(name));
}

/** Java's constructors take required fields in the catalog's order, so two of one type can change places unnoticed. */
export function compareOrder(before: readonly Domain[], after: readonly Domain[]): Change[] {
  const old = new Map(before.flatMap(fieldLists).map(({ id, noun, fields }) => [`${id} ${noun}`, fields]));
  return after.flatMap(fieldLists).flatMap(({ id, noun, fields }): Change[] => {
    const earlier = old.get(`${id} ${noun}`) ?? [];
    const [was, now] = [requiredInBoth(earlier, fields), requiredInBoth(fields, earlier)];
    const moved = now.find(({ name }, at) => name !== was[at]?.name);
    if (moved === undefined) return [];
    return [
      {
        rule: "order-changed",
        subject: [id, noun, moved.name],
        message: `the order of the ${noun} of ${id} changes at ${moved.name}: Java code passes them by position`,
        remedy: `keep the order ${was.map(({ name }) => name).join(", ")}`,
        place: moved.place,
        related: was.find(({ name }) => name === moved.name)?.place,
      },
    ];
  });
}
