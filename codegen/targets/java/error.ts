import type { Entry } from "../../../catalog/model.js";
import { categories } from "../../../runtimes/ts/core/model/category.js";
import type { GeneratedFile } from "../target.js";
import { block, type JavaFile } from "./file.js";
import { type Call, call, classHead, constant, type Expression, laidOut, type Parameter, signature } from "./layout.js";
import { parameterOf, recordOf } from "./record.js";
import { javadoc, prose, stringLiteral } from "./syntax.js";

function definition(file: JavaFile, entry: Entry, translated: boolean): Call[] {
  const defaults = categories.get(entry.category);
  const text = (method: string, value: string | undefined) => (value ? [call(method, stringLiteral(value))] : []);
  const translations = (method: string, templates: ReadonlyMap<string, string>) =>
    [...templates].map((pair) => call(method, ...pair.map(stringLiteral)));
  return [
    call(file.v1("define"), stringLiteral(entry.domain), "CODE", `${file.use("errwire.Category")}.${defaults?.code}`),
    ...(entry.status === defaults?.status ? [] : [call(".status", `${entry.status}`)]),
    ...(entry.retryable === defaults?.retryable ? [] : [call(".retryable", `${entry.retryable}`)]),
    ...(entry.retryAfterMs === undefined ? [] : [call(".retryAfterMs", `${entry.retryAfterMs}L`)]),
    ...text(".severity", entry.severity),
    ...(entry.visibility === "internal" ? [call(".internal")] : []),
    ...text(".helpUrl", entry.helpUrl),
    ...text(".locale", translated ? file.domain.locale : undefined),
    ...text(".message", entry.message),
    ...translations(".message", entry.translations),
    ...text(".hint", entry.hintTemplate ?? entry.hint?.replace(/[{}]/g, "$&$&")),
    ...translations(".hint", entry.hintTranslations),
    ...(entry.details.length > 0 ? [call(".details", "Details.TYPE")] : []),
    call(".restoredBy", `${entry.name}::new`),
  ];
}

/** Those that take the required details stay the same when an optional one is added, the first included. */
function constructors(file: JavaFile, { name, details }: Entry): string[] {
  const required = details.filter(({ optional }) => !optional).map((field) => parameterOf(file, field));
  const names = required.map(([, each]) => each);
  const free = (wanted: string) => (names.includes(wanted) ? `${wanted}_` : wanted);
  const [cause, occurrence, Occurrence] = [free("cause"), free("occurrence"), file.use("errwire.Occurrence")];
  const one = (doc: string, parameters: Parameter[], body: Expression) =>
    block(`${javadoc(2, [doc])}\n${signature(`public ${name}`, parameters, 2, " {")}`, [laidOut(body, 4, ";")], 2);
  const given = details.length > 0 ? [call("new Details", ...names)] : [];
  const raises = required.length > 0 ? "Raises it from its required details" : "Raises it";
  const all: Parameter = ["Details", "details"];
  return [
    one(`${raises}.`, required, call("this", ...names, `${Occurrence}.of()`)),
    one(
      `${raises}, with a cause.`,
      [...required, [file.nullable(file.use("java.lang.Throwable")), cause]],
      call("this", ...names, `${Occurrence}.of().withCause(${cause})`),
    ),
    one(
      `${raises}, with causes, context or violations.`,
      [...required, [Occurrence, occurrence]],
      call("super", call("DEFINITION.raise", ...given, occurrence)),
    ),
    ...(details.length === 0
      ? []
      : [
          one("Raises it from all its details.", [all], `this(details, ${Occurrence}.of())`),
          one(
            "Raises it from all its details, with causes, context or violations.",
            [all, [Occurrence, "occurrence"]],
            "super(DEFINITION.raise(details, occurrence))",
          ),
        ]),
    block(signature(`private ${name}`, [[file.v1("State"), "state"]], 2, " {"), ["    super(state);"], 2),
  ];
}

/** One error's class. `interfaces` are its domain's and its sets'. */
export function errorFile(
  file: JavaFile,
  entry: Entry,
  interfaces: readonly string[],
  translated: boolean,
): GeneratedFile {
  const { name, code, category, status, description, message, deprecated, details, context } = entry;
  const doc = javadoc(
    0,
    [prose(description?.trim() || message), `{@code ${code}}: ${category}, HTTP ${status}.`],
    deprecated === undefined ? [] : [`@deprecated ${prose(deprecated).trim() || "The catalog says so."}`],
  );
  const parent = file.use(`errwire.${category.replace(/(Error)?$/, "Error")}`);
  const head = classHead(`public final class ${name}`, [
    ["extends", [parent]],
    ["implements", interfaces],
  ]);
  const members = [
    "  private static final long serialVersionUID = 1L;",
    `${javadoc(2, ["The code on the wire."])}\n${constant(`public static final ${file.use("java.lang.String")} CODE`, 2, [stringLiteral(code)])}`,
    constant(`static final ${file.v1("Definition")} DEFINITION`, 2, definition(file, entry, translated)),
    details.length > 0 && recordOf(file, "Details", "What every caller gets.", details, 2),
    context.length > 0 &&
      recordOf(file, "Context", "Facts for operators, to give to {@code Occurrence.withContext}.", context, 2),
    ...constructors(file, entry),
    details.length > 0 &&
      block(
        `${javadoc(2, ["The typed details."])}\n  public Details details() {`,
        [`    return (Details) ${file.v1("details")}(this);`],
        2,
      ),
    block(
      `  @${file.use("java.lang.Override")}\n  protected ${file.v1("Definition")} definition() {`,
      ["    return DEFINITION;"],
      2,
    ),
  ];
  const annotation = deprecated === undefined ? "" : `@${file.use("java.lang.Deprecated")}\n`;
  return file.finish(name, block(`${doc}\n${annotation}${file.suppressing(name)}${head}`, members, 0));
}
