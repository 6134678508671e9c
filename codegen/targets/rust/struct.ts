// The struct of an error, a record or a context, and the enums of its fields.
import type { Field } from "../../../catalog/model.js";
import { fieldName, type Names, requiredFields, setterName, UNRECOGNIZED, variantNames } from "./names.js";
import { block, comment, declaration, item, method, stringLiteral } from "./syntax.js";

export interface Struct {
  readonly name: string;
  readonly sort: "error" | "record";
  readonly doc: readonly (string | undefined)[];
  readonly fields: readonly Field[];
  readonly deprecated?: string | undefined;
  /** What its declaration says beside the fields. */
  readonly facts: readonly string[];
}

export function renderEnum(name: string, doc: string | undefined, values: readonly string[]): string[] {
  const variants = variantNames(values);
  const literals = values.map(stringLiteral);
  const body = [
    ...variants.flatMap((variant, at) => [...comment([`\`${literals[at]?.replaceAll("`", "'")}\``]), `${variant},`]),
    "/// A value that a later version of the catalog added.",
    `${UNRECOGNIZED}(String),`,
  ];
  const attributes = ["#[derive(Clone, Debug, PartialEq, Eq, Hash)]", "#[non_exhaustive]"];
  const arms = variants.map((variant, at) => `${literals[at]} => ${variant},`);
  return [
    item(comment([doc ?? `The values of \`${name}\`.`]), [...attributes, ...block(`pub enum ${name}`, body)]),
    declaration(block(`enum ${name}`, arms)),
  ];
}

function fieldDoc({ name, description, sensitive, type }: Field): string[] {
  const digits = type.kind === "decimal" ? "A decimal such as `-19.90`." : undefined;
  const secret = sensitive ? "Sensitive: it reaches the caller, and no log." : undefined;
  return comment([description ?? `\`${name}\` on the wire.`, digits, secret]);
}

function constructors({ fields, deprecated }: Struct, names: Names): string[] {
  const converts = ({ type }: Field) => ["string", "decimal", "json"].includes(type.kind);
  const parameter = (name: string, field: Field) =>
    `${name}: ${converts(field) ? `impl ${names.prelude("Into")}<${names.native(field)}>` : names.native(field)}`;
  const initial = (field: Field) => {
    const name = fieldName(field);
    if (field.optional) return `${name}: None`;
    return converts(field) ? `${name}: ${name}.into()` : name;
  };
  const required = requiredFields(fields).map((field) => parameter(fieldName(field), field));
  const setters = fields
    .filter(({ optional }) => optional)
    .flatMap((field) => {
      const body = [`self.${fieldName(field)} = Some(value${converts(field) ? ".into()" : ""});`, "self"];
      const setter = method(setterName(field), ["mut self", parameter("value", field)], body);
      return ["", `/// Sets \`${field.name}\`.`, "#[must_use]", ...setter];
    });
  return [
    required.length > 1 ? "/// Takes the required fields, in the order of their names." : "/// Makes one.",
    ...(deprecated === undefined ? [] : [`#[deprecated = ${stringLiteral(deprecated)}]`]),
    ...method(
      "new",
      required,
      block("Self", [...fields.map((field) => `${initial(field)},`), "_rest: errwire::codegen_v1::Rest::NONE,"]),
    ),
    ...setters,
  ];
}

export function renderStruct(struct: Struct, names: Names): string[] {
  const { name, sort, doc, fields, facts } = struct;
  const members = fields.flatMap((field) => {
    const native = field.optional ? `${names.prelude("Option")}<${names.native(field)}>` : names.native(field);
    return [...fieldDoc(field), `pub ${fieldName(field)}: ${native},`];
  });
  const derives = `#[derive(Clone, ${requiredFields(fields).length === 0 ? "Default, " : ""}PartialEq)]`;
  const wire = fields.map((field) => {
    const kind = field.optional ? `optional<${names.kind(field)}>` : names.kind(field);
    return `${stringLiteral(field.name)} => ${fieldName(field)}: ${kind},`;
  });
  return [
    item(comment(doc), [derives, ...block(`pub struct ${name}`, [...members, "_rest: errwire::codegen_v1::Rest,"])]),
    item([], block(`impl ${name}`, constructors(struct, names))),
    declaration([...block(`${sort} ${name}`, wire), ...facts]),
    ...names.inlineEnums(fields).flatMap((it) => renderEnum(it.name, it.field.description, it.values)),
  ];
}
