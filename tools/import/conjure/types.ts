import { isReservedForTypes } from "../../../catalog/clashes.js";
import type { Document } from "../../../catalog/reader/document.js";
import type { Node, Pair } from "../../../catalog/reader/node.js";
import { quote } from "../../../catalog/text/printable.js";
import { fold, pascalCase } from "../../../catalog/text/words.js";
import type { DraftField, DraftType, Given } from "../draft.js";
import { member, pairsOf, textOf } from "./tree.js";

interface Mapped extends Omit<DraftField, "name" | "description"> {
  /** The catalog's type admits values that Conjure's does not. */
  readonly widened?: boolean;
  /** A name that is neither built in, nor declared in the file, nor of another file. */
  readonly unknown?: string | undefined;
}

const BUILT_IN = new Map(
  Object.entries({
    any: "json",
    bearertoken: "string",
    binary: "string",
    boolean: "boolean",
    datetime: "timestamp",
    double: "number",
    integer: "integer",
    rid: "string",
    safelong: "integer",
    string: "string",
    uuid: "string",
  }),
);

// An alias may name itself.
const MAX_DEPTH = 24;
const ANYTHING: Mapped = { type: "json", widened: true };

export const FIELD_NAME = /^[A-Za-z_]\w*$/;

export function typeOf(field: Node): Given | undefined {
  return textOf(member(field, "type") ?? field);
}

function isUnsafe(definition: Node | undefined): boolean {
  return ["unsafe", "donotlog"].includes(fold(textOf(member(definition, "safety"))?.text ?? ""));
}

/** What has lost its type can no longer mark a part of itself, so the whole is sensitive. */
function untyped({ sensitive, holdsSensitive }: Omit<Mapped, "type">): Mapped {
  return { ...ANYTHING, sensitive: Boolean(sensitive || holdsSensitive) };
}

function collection(kind: "list" | "map", item: Mapped): Mapped {
  const held = item.optional ? { ...untyped(item), unknown: item.unknown } : item;
  return { ...held, type: `${kind}<${held.type}>` };
}

/** Turns Conjure's types into a catalog's, and gathers the objects and enums that this takes. */
export class ConjureTypes {
  /** Each after those that it holds. */
  readonly used: DraftType[] = [];
  readonly #document: Document;
  readonly #definitions: ReadonlyMap<string, Pair>;
  readonly #taken: Set<string>;
  readonly #mapped = new Map<string, Mapped>();

  /** `definitions` are the file's objects and external types, and `classes` the names that its errors take. */
  constructor(document: Document, definitions: readonly Pair[], classes: readonly string[]) {
    this.#document = document;
    this.#definitions = new Map(definitions.map((pair) => [pair.key.text, pair]));
    this.#taken = new Set(classes.map(fold));
  }

  /** An argument, or at a greater depth a field of an object. */
  field({ key, value }: Pair, expression: Given, depth = 0): DraftField {
    const { widened, unknown, ...mapped } = this.#map(expression.text, depth);
    if (unknown !== undefined && depth === 0) {
      const message = `${quote(unknown)} is no type of Conjure or of this file`;
      this.#document.error("unknown-type", expression.at, message, "check its spelling");
    } else if (widened) {
      const message = `a catalog has no type like ${quote(expression.text)} here, so ${key.text} is ${mapped.type}`;
      this.#document.warn("type-widened", expression.at, message, "");
    }
    const deprecated = textOf(member(value, "deprecated"));
    const texts = [textOf(member(value, "docs"))?.text, deprecated && `Deprecated: ${deprecated.text}`];
    const description = texts.filter(Boolean).join("\n\n") || undefined;
    return { name: key.text, ...mapped, sensitive: mapped.sensitive || isUnsafe(value), description };
  }

  #map(expression: string, depth: number): Mapped {
    const definition = this.#definitions.get(expression);
    const builtIn = BUILT_IN.get(expression.toLowerCase());
    if (builtIn !== undefined && definition === undefined) {
      return { type: builtIn, sensitive: expression.toLowerCase() === "bearertoken" };
    }
    if (depth > MAX_DEPTH) return ANYTHING;
    const [, container = "", inner] = /^(optional|list|set|map) *<(.*)>$/is.exec(expression) ?? [];
    if (inner !== undefined && fold(container) === "map") {
      // On the wire, a key of any type is text.
      const value = this.#map(inner.slice(inner.indexOf(",") + 1).trim(), depth + 1);
      return { ...collection("map", value), unknown: undefined };
    }
    if (inner !== undefined) {
      const item = this.#map(inner.trim(), depth + 1);
      return fold(container) === "optional" ? { ...item, optional: true } : collection("list", item);
    }
    if (definition === undefined)
      return /^\w+\.\w+$/.test(expression) ? ANYTHING : { ...ANYTHING, unknown: expression };
    const known = this.#mapped.get(expression);
    if (known !== undefined) return known;
    // A type that is met again while it is being read holds itself, which a catalog's cannot.
    this.#mapped.set(expression, untyped({ sensitive: this.#reachesUnsafe(definition) }));
    const mapped = this.#named(definition, depth + 1);
    this.#mapped.set(expression, mapped);
    return mapped;
  }

  #named(definition: Pair, depth: number): Mapped {
    const { value } = definition;
    const behind = textOf(member(value, "alias") ?? member(value, "base-type"));
    if (behind !== undefined) return { ...this.#map(behind.text, depth), ...(isUnsafe(value) && { sensitive: true }) };
    const description = textOf(member(value, "docs"))?.text;
    const list = member(value, "values");
    const items = list?.kind === "sequence" ? list.items : [];
    const values = [...new Set(items.flatMap((item) => textOf(member(item, "value") ?? item)?.text ?? []))];
    if (values.length > 0) return { type: this.#declare(definition, (name) => ({ name, description, values })) };
    const pairs = pairsOf(member(value, "fields"));
    const typed = pairs.flatMap((pair) => {
      const expression = typeOf(pair.value);
      return expression && FIELD_NAME.test(pair.key.text) ? { pair, expression } : [];
    });
    // A record drops the keys that it does not declare, so one that cannot declare them all would lose data.
    const names = new Set(typed.map(({ pair }) => pascalCase(pair.key.text)));
    if (pairs.length === 0 || names.size < pairs.length) return untyped({ sensitive: this.#reachesUnsafe(definition) });
    const fields = typed.map(({ pair, expression }) => this.field(pair, expression, depth));
    return {
      type: this.#declare(definition, (name) => ({ name, description, fields })),
      holdsSensitive: fields.some((field) => field.sensitive || field.holdsSensitive),
    };
  }

  /** Whether a definition, or any type that it names at any depth, must not be logged. */
  #reachesUnsafe(definition: Pair): boolean {
    const reached = new Set([definition.value]);
    for (const node of reached) {
      const expression = typeOf(member(node, "alias") ?? node)?.text ?? "";
      if (isUnsafe(node) || /\bbearertoken\b/i.test(expression)) return true;
      const members = [...pairsOf(member(node, "fields")), ...pairsOf(member(node, "union"))];
      const named = expression.split(/\W+/).flatMap((word) => this.#definitions.get(word) ?? []);
      for (const { value } of [...members, ...named]) reached.add(value);
    }
    return false;
  }

  #declare({ key }: Pair, make: (name: string) => DraftType): string {
    const wanted = /^[A-Z][A-Za-z0-9]*$/.test(key.text) ? key.text : pascalCase(key.text).replace(/^(?![A-Z])/, "T");
    let name = wanted;
    while (isReservedForTypes(name) || this.#taken.has(fold(name))) name += "Value";
    this.#taken.add(fold(name));
    if (name !== key.text) {
      const message = `a type of this catalog cannot be called ${quote(key.text)}, so it is ${name}`;
      this.#document.warn("type-renamed", key, message, "choose any other name: it is not sent");
    }
    this.used.push(make(name));
    return name;
  }
}
