import { wireType } from "../../catalog/field-type.js";
import type { Entry, Field, FieldType } from "../../catalog/model.js";
import { quote } from "../../catalog/text/printable.js";
import type { Change, Rule } from "./change.js";

/** A difference in one field, in words that fit a detail and context alike. */
interface Difference {
  readonly rule: Rule;
  readonly name: string;
  readonly value?: string;
  readonly what: string;
  readonly remedy: string;
  readonly was: Field | undefined;
  readonly now: Field | undefined;
}

const HARM: Partial<Record<Rule, string>> = {
  "detail-removed": "clients rely on it",
  "detail-retyped": "a value of one type does not restore as the other",
  "detail-made-optional": "old clients lose the class when it is absent",
  "detail-made-required": "old senders may leave it out",
  "required-detail-added": "old senders lack it",
  "enum-value-removed": "old senders send it, and clients' code names it",
};

function typeName(type: FieldType): string {
  return type.kind === "enum" ? "enum" : wireType(type);
}

function compareField(was: Field, now: Field | undefined): Difference[] {
  const found: Difference[] = [];
  const add = (rule: Rule, what: string, remedy: string, value?: string) =>
    found.push({ rule, name: was.name, what, remedy, was, now, ...(value === undefined ? {} : { value }) });
  if (now === undefined) {
    add("detail-removed", "is removed", "keep it");
    return found;
  }
  const [from, to] = [typeName(was.type), typeName(now.type)];
  if (from !== to) add("detail-retyped", `changes from ${from} to ${to}`, "keep it, and add an optional field", to);
  if (!was.optional && now.optional) add("detail-made-optional", "becomes optional", "keep it required");
  if (was.optional && !now.optional) add("detail-made-required", "becomes required", "keep it optional");
  if (was.type.kind === "enum" && now.type.kind === "enum") {
    const kept = new Set(now.type.values);
    for (const value of was.type.values.filter((each) => !kept.has(each))) {
      add("enum-value-removed", `loses the value ${quote(value)}`, "keep the value, even if nothing sends it", value);
    }
  }
  return found;
}

function differences(before: readonly Field[], after: readonly Field[]): Difference[] {
  const current = new Map(after.map((field) => [field.name, field]));
  const known = new Set(before.map(({ name }) => name));
  const added = after.filter(({ name, optional }) => !optional && !known.has(name));
  return [
    ...before.flatMap((was) => compareField(was, current.get(was.name))),
    ...added.map((now): Difference => {
      const remedy = "make it optional";
      return {
        rule: "required-detail-added",
        name: now.name,
        what: "is new and required",
        remedy,
        was: undefined,
        now,
      };
    }),
  ];
}

/** Compares the details and the context of two versions of one error. */
export function compareFields(before: Entry, after: Entry): Change[] {
  const id = `${before.domain}/${before.code}`;
  const places = ({ was, now }: Difference) => ({ place: (now ?? after).place, related: was?.place });
  const has = (fields: readonly Field[], name: string) => fields.some((field) => field.name === name);
  const exposed = after.details.filter(
    ({ name }) => after.visibility === "public" && has(before.context, name) && !has(before.details, name),
  );
  return [
    ...differences(before.details, after.details).map((each): Change => {
      const { rule, name, value, what, remedy } = each;
      const subject = value === undefined ? [id, name] : [id, name, value];
      return { rule, subject, message: `the detail ${name} of ${id} ${what}: ${HARM[rule]}`, remedy, ...places(each) };
    }),
    // Context is not typed when it is restored, so only the code that raises the error can break.
    ...differences(before.context, after.context)
      .filter(({ name, now }) => now !== undefined || !has(exposed, name))
      .map(
        (each): Change => ({
          rule: "context-changed",
          subject: [id, each.name],
          message: `the context ${each.name} of ${id} ${each.what}: code that raises the error may no longer compile`,
          remedy: "update that code, and what reads the logs",
          ...places(each),
        }),
      ),
    ...exposed.map(
      ({ name, place }): Change => ({
        rule: "context-made-public",
        subject: [id, name],
        message: `${name} of ${id} was context, and is now a detail, which the public sees`,
        remedy: "check that it holds nothing private",
        place,
      }),
    ),
  ];
}
