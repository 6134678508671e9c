import type { Entry, Field } from "../../catalog/model.js";
import type { Change, Rule } from "./change.js";
import { type Difference, differences } from "./differences.js";

const HARM: Partial<Record<Rule, string>> = {
  "detail-removed": "clients rely on it",
  "detail-retyped": "a value of one type does not restore as the other",
  "detail-made-optional": "old clients lose the class when it is absent",
  "detail-made-required": "old senders may leave it out",
  "required-detail-added": "old senders lack it",
  "enum-value-removed": "old senders send it, and clients' code names it",
  "no-longer-sensitive": "its value is written to logs",
};

/** Go's constructor takes the details as a parameter that it lacks where there are none. */
function firstDetail(id: string, before: Entry, after: Entry): Change[] {
  const [first] = after.details;
  if (first === undefined || before.details.length > 0 || after.details.some(({ optional }) => !optional)) return [];
  const message = `${id} gets its first detail, ${first.name}: Go code that raises it needs one more argument`;
  const remedy = "pass the details where it is raised in Go";
  return [{ rule: "first-detail-added", subject: [id], message, remedy, place: first.place, related: before.place }];
}

/** Compares the details and the context of two versions of one error. */
export function compareFields(before: Entry, after: Entry): Change[] {
  const id = `${before.domain}/${before.code}`;
  const places = ({ place = after.place, related }: Difference) => ({ place, related });
  // A change in a named type has one subject, however many errors use the type.
  const subjectOf = ({ within, field }: Difference) => [
    within ? `${before.domain}/${within.name}` : id,
    ...(field ? [field] : []),
  ];
  const sentence = (noun: string, { path, within, field, what }: Difference) => {
    const use = `the ${noun} ${path.join(".")} of ${id}`;
    if (within === undefined) return `${use} ${what}`;
    return `${field ? `${within.name}.${field}` : `the enum ${within.name}`}, as in ${use}, ${what}`;
  };
  const has = (fields: readonly Field[], name: string | undefined) => fields.some((field) => field.name === name);
  const exposed = after.details.filter(
    ({ name }) => after.visibility === "public" && has(before.context, name) && !has(before.details, name),
  );
  return [
    ...differences(before.details, after.details).map((each): Change => {
      const { rule, value, remedy } = each;
      const subject = [...subjectOf(each), ...(value === undefined ? [] : [value])];
      return { rule, subject, message: `${sentence("detail", each)}: ${HARM[rule]}`, remedy, ...places(each) };
    }),
    ...firstDetail(id, before, after),
    // Context is not typed when it is restored, so only the code that raises the error can break.
    ...differences(before.context, after.context)
      .filter(({ path: [name] }) => has(after.context, name) || !has(exposed, name))
      .map(
        (each): Change => ({
          rule: "context-changed",
          subject: subjectOf(each),
          message: `${sentence("context", each)}: code that raises the error may no longer compile`,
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
