import type { Domain, Entry, Field, FieldType, InlineEnum } from "../../../catalog/model.js";
import { compareText, pascalCase, words } from "../../../catalog/text/words.js";

/** Those of every edition. */
const KEYWORDS = new Set(
  `abstract as async await become box break const continue crate do dyn else enum extern false final fn for gen if impl in
  let loop macro match mod move mut override priv pub ref return self static struct super trait true try type typeof unsafe
  unsized use virtual where while yield`.split(/\s+/),
);

/** Windows has no files of these names, and a module of the others would hide a crate. */
const RESERVED_MODULE = /^(?:con|prn|aux|nul|com\d|lpt\d|std|core|errwire|lib|main)$/;

/** The variant for a value that a later catalog added. */
export const UNRECOGNIZED = "Unrecognized";

const SIGNS: Readonly<Record<string, string>> = { "+": "Plus", "-": "Minus", ".": "Dot", "/": "Slash", "*": "Star" };

export const snakeCase = (name: string): string => words(name).join("_");

/** `my-shop.v2` is `my_shop_v2`, and `type` is `type_errors`. */
export function moduleName(domain: string): string {
  const name = snakeCase(domain);
  return KEYWORDS.has(name) || RESERVED_MODULE.test(name) ? `${name}_errors` : name;
}

const plainFieldName = ({ name }: Field) => snakeCase(name).replace(/^(?![a-z])/, "x");

/** `orderId` is `order_id`, `type` is `r#type`, and `self`, which cannot be raw, is `self_`. */
export function fieldName(field: Field): string {
  const name = plainFieldName(field);
  if (!KEYWORDS.has(name)) return name;
  return /^(?:self|super|crate)$/.test(name) ? `${name}_` : `r#${name}`;
}

export const setterName = (field: Field): string => `with_${plainFieldName(field)}`;

/** The parameters of `new`. They go by name, so that a catalog whose fields change places moves none. */
export function requiredFields(fields: readonly Field[]): Field[] {
  return fields.filter(({ optional }) => !optional).sort((a, b) => compareText(plainFieldName(a), plainFieldName(b)));
}

/** A variant for each value. One whose usual name is taken is spelled out, so that a new value moves no other. */
export function variantNames(values: readonly string[]): string[] {
  const taken = new Set([UNRECOGNIZED, "Self"]);
  const take = (name: string) => (!taken.has(name) && taken.add(name) ? name : undefined);
  const identifier = (text: string) => pascalCase(text).replace(/^(?![A-Z])/, "V");
  const spell = (value: string, signs: RegExp) =>
    identifier(value.replace(signs, (sign) => `_${SIGNS[sign] ?? `u${sign.codePointAt(0)?.toString(16)}`}_`));
  const usual = values.map((value) => take(spell(value, /[^ -~]/gu)));
  return values.map((value, at) => {
    let name = usual[at] ?? take(spell(value, /[^A-Za-z0-9]/gu));
    for (let longer = `${identifier(value)}Value`; name === undefined; longer += "Value") name = take(longer);
    return name;
  });
}

/** The names that one domain's module has beside those of its catalog. */
export class Names {
  /** The enum of all the domain's errors: `OrdersError`, or `AnyOrdersError` where that is taken. */
  readonly all: string;
  readonly #taken: Set<string>;
  readonly #classes: ReadonlySet<string>;
  readonly #contexts = new Map<Entry, string>();
  readonly #enums = new Map<Field, string>();

  constructor({ name, entries, types, sets }: Domain) {
    this.#classes = new Set(entries.map((entry) => entry.name));
    this.#taken = new Set([...entries, ...types, ...sets].map((it) => it.name));
    this.all = this.#free(`${pascalCase(name).replace(/(?<=.)Errors?$/, "")}Error`, (it) => `Any${it}`);
    for (const type of types) if (type.kind === "record") this.#nameEnums(type.name, type.fields);
    for (const entry of entries) {
      const stem = entry.name.replace(/Error$/, "");
      this.#nameEnums(stem, entry.details);
      if (entry.context.length > 0) this.#contexts.set(entry, this.#free(`${stem}Context`));
      this.#nameEnums(`${stem}Context`, entry.context);
    }
  }

  context(entry: Entry): string | undefined {
    return this.#contexts.get(entry);
  }

  /** The enums that have no name in the catalog. Each has that of its owner and its field. */
  inlineEnums(fields: readonly Field[]): (Omit<InlineEnum, "name"> & { name: string; field: Field })[] {
    return fields.flatMap((field) => {
      const name = this.#enums.get(field);
      return name !== undefined && field.type.kind === "enum" ? { ...field.type, name, field } : [];
    });
  }

  /** An error's variant in an enum: its type's name without `Error`, where that is free. */
  variant({ name }: Entry): string {
    const stem = name.replace(/Error$/, "");
    return stem === "" || stem === "Self" || this.#classes.has(stem) ? name : stem;
  }

  /** A name of the prelude, by its whole path where the catalog hides it. */
  prelude(name: "Option" | "Vec" | "Into"): string {
    const modules = { Option: "option", Vec: "vec", Into: "convert" };
    return this.#taken.has(name) ? `std::${modules[name]}::${name}` : name;
  }

  /** The Rust type of a field's values, without the `Option` of an optional one. */
  native(field: Field, type: FieldType = field.type): string {
    switch (type.kind) {
      case "list":
        return `${this.prelude("Vec")}<${this.native(field, type.item)}>`;
      case "map":
        return `std::collections::BTreeMap<String, ${this.native(field, type.item)}>`;
      case "enum":
      case "record":
        return type.name ?? this.#enums.get(field) ?? "";
      default:
        return SCALARS[type.kind];
    }
  }

  /** The same as `declare_v1!` takes it. */
  kind(field: Field, type: FieldType = field.type): string {
    if (type.kind === "list" || type.kind === "map") return `${type.kind}<${this.kind(field, type.item)}>`;
    return type.kind === "enum" || type.kind === "record" ? this.native(field, type) : type.kind;
  }

  #nameEnums(owner: string, fields: readonly Field[]): void {
    for (const field of fields) {
      if (field.type.kind !== "enum" || field.type.name !== undefined) continue;
      this.#enums.set(field, this.#free(owner + pascalCase(plainFieldName(field))));
    }
  }

  #free(wanted: string, other = (it: string) => `${it}Value`): string {
    let name = wanted;
    while (this.#taken.has(name) || name === "Self" || name === "String") name = other(name);
    this.#taken.add(name);
    return name;
  }
}

const SCALARS = {
  string: "String",
  decimal: "String",
  boolean: "bool",
  integer: "i64",
  int64: "i64",
  number: "f64",
  timestamp: "std::time::SystemTime",
  json: "errwire::Value",
};
