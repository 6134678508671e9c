import type { Domain, Entry, Field, NamedType } from "../../../catalog/model.js";
import { fold, pascalCase, words } from "../../../catalog/text/words.js";

/** Names are kept for good, so nothing is ever added to this list. */
const INITIALISMS = new Set(
  `acl api ascii cpu css db dns eof grpc guid html http https id ip json qps ram rpc sku sla smtp sql ssh tcp tls ttl udp
  ui uid uri url utf8 uuid vm xml`.split(/\s+/),
);

/** Keywords, types that an importer cannot do without, and names that the go command or Windows takes for its own. */
const RESERVED_PACKAGE = new RegExp(
  `^(?:${`break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var any bool error int nil string main init internal vendor testdata
  documentation con prn aux nul com[0-9] lpt[0-9]`.replace(/\s+/g, "|")})$`,
);

/** `my-shop.v2` is `myshopv2`, and `type` is `typeerrors`. */
export function packageName(domain: string): string {
  const name = fold(domain);
  return RESERVED_PACKAGE.test(name) ? `${name}errors` : name;
}

/** `orderId` is `OrderID`, and `user_ids` is `UserIDs`. */
export function goCase(name: string): string {
  let result = "";
  for (const word of words(name)) {
    if (INITIALISMS.has(word)) result += word.toUpperCase();
    else result += word === "ids" ? "IDs" : word.charAt(0).toUpperCase() + word.slice(1);
  }
  return result;
}

export function fieldName({ name }: Field): string {
  return goCase(name).replace(/^(?![A-Z])/, "X");
}

export interface Enum {
  readonly name: string;
  readonly field: Field;
  readonly values: readonly string[];
}

/** What one entry declares in its package. A name is absent where the entry has no use for it. */
export interface Names {
  readonly type: string;
  readonly sentinel: string;
  readonly create: string;
  readonly details: string | undefined;
  readonly context: string | undefined;
  readonly withContext: string | undefined;
  readonly enums: readonly Enum[];
}

/** The enums that have no name in the catalog. Each gets that of its owner and its field. */
export function enumsOf(prefix: string, fields: readonly Field[]): Enum[] {
  return fields.flatMap((field) => {
    const { type } = field;
    if (type.kind !== "enum" || type.name !== undefined) return [];
    // The entry's own types end in these words.
    const name = prefix + fieldName(field).replace(/^(Error|Details|Context)$/, "$1Value");
    return { name, field, values: type.values };
  });
}

export function namesOf({ name, details, context }: Entry): Names {
  const stem = name.replace(/Error$/, "");
  return {
    type: name,
    sentinel: `Err${stem}`,
    create: `New${stem}`,
    details: details.length > 0 ? `${stem}Details` : undefined,
    context: context.length > 0 ? `${stem}Context` : undefined,
    withContext: context.length > 0 ? `With${stem}Context` : undefined,
    enums: [...enumsOf(stem, details), ...enumsOf(`${stem}Context`, context)],
  };
}

export function identifiers({ enums, ...others }: Names): string[] {
  return [...Object.values(others).filter((name) => name !== undefined), ...enums.map(({ name }) => name)];
}

export function typeIdentifiers(type: NamedType): string[] {
  return [type.name, ...(type.kind === "record" ? enumsOf(type.name, type.fields).map(({ name }) => name) : [])];
}

export function setPredicate({ name }: { name: string }): string {
  return `Is${name}`;
}

/** `IsOrdersError`, or `IsAnyOrdersError` where that is taken. */
export function domainPredicate({ name: domain }: Domain, taken: ReadonlySet<string>): string {
  let name = `${pascalCase(domain).replace(/Errors?$/, "")}Error`;
  while (taken.has(setPredicate({ name }))) name = `Any${name}`;
  return setPredicate({ name });
}
