import { type CatalogFile, type Declaration, declarations } from "./declarations.js";
import { type TypeScope, unwrap } from "./field-type.js";
import { readEnum, readFields, typeExpression, UNREADABLE } from "./fields.js";
import type { FieldType, NamedType } from "./model.js";
import { isNull, type Span } from "./reader/node.js";
import { excess } from "./type-size.js";

const KINDS = ["fields", "enum"];

/** A field of a record that names another declared type. */
interface Use {
  readonly field: string;
  readonly at: Span;
  readonly used: Declaration;
}

function usesOf({ value }: Declaration, byName: ReadonlyMap<string, Declaration>): Use[] {
  return [...(value.get("fields")?.members ?? [])].flatMap(([field, member]) => {
    const expression = typeExpression(member);
    const used = byName.get(unwrap(expression?.text ?? "").core);
    return expression && used ? { field, at: expression.node, used } : [];
  });
}

/** Puts each type after those that it holds, and reports each loop. A chain may be longer than the call stack. */
function inOrderOfUse(all: readonly Declaration[]): Declaration[] {
  const byName = new Map(all.map((each) => [each.declared.name, each]));
  const done = new Set<Declaration>();
  const open = new Map<Declaration, number>();
  const path: { owner: Declaration; waiting: Use[]; field?: string }[] = [];
  const enter = (owner: Declaration) => {
    if (done.has(owner)) return;
    open.set(owner, path.length);
    path.push({ owner, waiting: usesOf(owner, byName).reverse() });
  };
  for (const first of all) {
    enter(first);
    for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
      const use = step.waiting.pop();
      if (use === undefined) {
        done.add(step.owner);
        open.delete(step.owner);
        path.pop();
        continue;
      }
      step.field = use.field;
      const start = open.get(use.used);
      if (start === undefined) {
        enter(use.used);
        continue;
      }
      const loop = path.slice(start, start + 8).map(({ owner, field }) => `${owner.declared.name}.${field}`);
      const through = loop.join(", ") + (path.length - start > loop.length ? " and more" : "");
      const message = `${use.used.declared.name} holds itself, through ${through}`;
      step.owner.document.error(
        "recursive-type",
        use.at,
        message,
        "hold an ID in its place, or use json for this field",
      );
    }
  }
  return [...done];
}

function readNamedType({ declared, document, value }: Declaration, scope: TypeScope): NamedType | undefined {
  const { name } = declared;
  const at = value.key ?? value.node;
  const [fields, values] = [value.get("fields"), value.get("enum")];
  if (fields && values) {
    document.error("conflicting-keys", at, `${name} is both a record and an enum`, 'remove "fields:" or "enum:"');
  } else if (values) {
    return { ...readEnum(document, values), ...declared };
  } else if (fields?.members.size === 0) {
    document.error("invalid-value", at, `${name} has no fields`, "add one, or use json in its place");
  } else if (fields) {
    const record: NamedType = { kind: "record", ...declared, fields: readFields(document, fields, scope) };
    const past = excess(record);
    if (past === undefined) return record;
    document.error(past.rule, at, `${name} ${past.problem}`, past.remedy);
  } else if (
    [...value.members].every(([key, { node }]) => key === "description" || (KINDS.includes(key) && isNull(node)))
  ) {
    // Any other key has been reported, as unknown or as wrong.
    document.error("missing-key", at, `${name} is neither a record nor an enum`, 'add "fields:" or "enum:"');
  }
  return undefined;
}

/** Reads the `types` of all files of one domain. */
export function readTypes(files: readonly CatalogFile[]): { types: NamedType[]; scope: TypeScope } {
  const ordered = inOrderOfUse(declarations(files, "types"));
  const scope = new Map<string, FieldType>(ordered.map(({ declared }) => [declared.name, UNREADABLE]));
  const types = ordered.flatMap((declaration) => {
    const type = declaration.value.valid ? readNamedType(declaration, scope) : undefined;
    if (type !== undefined) scope.set(type.name, type);
    return type ?? [];
  });
  return { types, scope };
}
