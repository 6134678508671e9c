import type { Field, FieldType, ScalarKind } from "../../../catalog/model.js";
import { holdsSensitive, innermost } from "../../../catalog/type-walk.js";
import { block, type JavaFile } from "./file.js";
import { call, constant, type Expression, laidOut, type Parameter, recordHead, signature, spaces } from "./layout.js";
import { fieldName, witherName } from "./names.js";
import { javadoc, prose, stringLiteral } from "./syntax.js";

const CLASSES: Record<ScalarKind | "enum", string> = {
  string: "java.lang.String",
  enum: "java.lang.String",
  boolean: "java.lang.Boolean",
  integer: "java.lang.Long",
  int64: "java.lang.Long",
  number: "java.lang.Double",
  decimal: "java.math.BigDecimal",
  timestamp: "java.time.Instant",
  json: "java.lang.Object",
};

const PRIMITIVES: Partial<Record<FieldType["kind"], string>> = {
  boolean: "boolean",
  integer: "long",
  int64: "long",
  number: "double",
};

function classOf(file: JavaFile, type: FieldType): string {
  if (type.kind === "list") return `${file.use("java.util.List")}<${classOf(file, type.item)}>`;
  if (type.kind === "map")
    return `${file.use("java.util.Map")}<${file.use(CLASSES.string)}, ${classOf(file, type.item)}>`;
  if (type.kind === "record") return file.own(type.name);
  const name = file.use(CLASSES[type.kind]);
  return type.kind === "json" ? file.nullable(name) : name;
}

export function parameterOf(file: JavaFile, field: Field): Parameter {
  const { type, optional } = field;
  if (!optional || type.kind === "json") return [PRIMITIVES[type.kind] ?? classOf(file, type), fieldName(field)];
  return [file.nullable(classOf(file, type)), fieldName(field)];
}

function wireType(file: JavaFile, type: FieldType): Expression {
  if (type.kind === "list" || type.kind === "map") return call(file.v1(type.kind), wireType(file, type.item));
  if (type.kind === "record") return `${file.own(type.name)}.TYPE`;
  return file.v1(type.kind === "enum" ? "STRING" : type.kind.toUpperCase());
}

function parameterTag(field: Field): string[] {
  const inner = innermost(field.type);
  const values =
    inner.kind === "enum" &&
    `${inner.name ? `A constant of {@link ${inner.name}}` : `One of ${prose(inner.values.map((value) => JSON.stringify(value)).join(", "))}`}, or a value that was added later.`;
  const text = [
    prose(field.description ?? "").trim(),
    values,
    field.sensitive && "It is sensitive: keep it out of logs.",
  ].filter(Boolean);
  return text.length > 0 ? [`@param ${fieldName(field)} ${text.join(" ")}`] : [];
}

/**
 * A record with a constructor for its required fields and a method for each optional one, so that callers still
 * compile when an optional field is added.
 */
export function recordOf(
  file: JavaFile,
  name: string,
  summary: string,
  fields: readonly Field[],
  indent: number,
): string {
  const inner = indent + 2;
  const names = fields.map(fieldName);
  const required = fields.filter(({ optional }) => !optional);
  const method = (lead: string, head: string, parameters: Parameter[], keyword: string, body: Expression) =>
    block(
      `${lead}\n${signature(`public ${head}`, parameters, inner, " {")}`,
      [laidOut(body, inner + 2, ";", keyword)],
      inner,
    );
  const override = `${spaces(inner)}@${file.use("java.lang.Override")}`;
  const type = [
    call(file.v1("record"), { parameter: "row", body: call(`new ${name}`, ...fields.map(() => "row.next()")) }),
    ...fields.flatMap((field) => [
      call(field.optional ? ".optional" : ".field", stringLiteral(field.name), wireType(file, field.type)),
      ...(field.sensitive ? [call(".sensitive")] : []),
    ]),
  ];
  const head = recordHead(
    name,
    fields.map((field) => parameterOf(file, field)),
    indent,
    file.use("errwire.Fields"),
  );
  const members = [
    constant(`static final ${file.v1("RecordType")} TYPE`, inner, type),
    required.length < fields.length &&
      method(
        javadoc(inner, ["Leaves the optional fields absent."]),
        name,
        required.map((field) => parameterOf(file, field)),
        "",
        call("this", ...fields.map((field) => (field.optional ? "null" : fieldName(field)))),
      ),
    ...fields
      .filter(({ optional }) => optional)
      .map((field) =>
        method(
          javadoc(inner, [`A copy with this {@code ${fieldName(field)}}.`]),
          `${name} ${witherName(field)}`,
          [parameterOf(file, field)],
          "return ",
          call(`new ${name}`, ...names),
        ),
      ),
    method(
      override,
      `${classOf(file, { kind: "map", item: { kind: "json" } })} toMap`,
      [],
      "return ",
      call("TYPE.toMap", ...names),
    ),
    fields.some(holdsSensitive) &&
      method(override, `${file.use(CLASSES.string)} toString`, [], "return ", "TYPE.print(this)"),
  ];
  return block(
    `${javadoc(indent, [summary], fields.flatMap(parameterTag))}\n${file.suppressing(name)}${head}`,
    members,
    indent,
  );
}
