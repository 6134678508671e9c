import type { Domain, Field, FieldType, NamedType } from "./model.js";

/** What a list or a map holds, however deeply they nest. Any other type is its own. */
export function innermost(type: FieldType): Exclude<FieldType, { item: FieldType }> {
  return type.kind === "list" || type.kind === "map" ? innermost(type.item) : type;
}

/** The record or the enum of `types` that a type is, or that its lists and maps hold. */
export function namedType(type: FieldType): NamedType | undefined {
  const inner = innermost(type);
  return inner.kind === "record" || (inner.kind === "enum" && inner.name !== undefined) ? inner : undefined;
}

/** The named types that these fields use at any depth, the nearest first. */
export function typesReached(fields: readonly Field[]): NamedType[] {
  const reached = new Set(fields.map(({ type }) => namedType(type)));
  for (const type of reached) {
    if (type?.kind === "record") for (const field of type.fields) reached.add(namedType(field.type));
  }
  return [...reached].filter((type) => type !== undefined);
}

/** The same types in the domain's order. */
export function typesUsed({ types }: Pick<Domain, "types">, fields: readonly Field[]): NamedType[] {
  const used = new Set(typesReached(fields));
  return types.filter((type) => used.has(type));
}

/** The fields that lead from this one to the first sensitive one, both included. */
export function pathToSensitive(field: Field): Field[] | undefined {
  if (field.sensitive) return [field];
  const inner = innermost(field.type);
  for (const member of inner.kind === "record" ? inner.fields : []) {
    const path = pathToSensitive(member);
    if (path !== undefined) return [field, ...path];
  }
  return undefined;
}

/** Whether a field is sensitive, or holds one that is at any depth. */
export function holdsSensitive(field: Field): boolean {
  return pathToSensitive(field) !== undefined;
}
