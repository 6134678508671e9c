import { catalog as standard } from "../../gen/standard.errors.js";
import type { Catalog } from "../errors/declare.js";
import type { ErrorClass } from "../model/copy.js";
import { DEFINITION } from "../model/definition.js";

const indexes = new WeakMap<Catalog, Map<string, ErrorClass>>();

function classIn(catalog: Catalog, code: string): ErrorClass | undefined {
  let index = indexes.get(catalog);
  if (!index) {
    index = new Map();
    for (const type of catalog.errors) {
      const { code, aliases = [] } = type.prototype[DEFINITION];
      for (const name of [code, ...aliases]) index.set(name, type);
    }
    indexes.set(catalog, index);
  }
  return index.get(code);
}

/** The class that the catalogs declare for an identity. Without a domain, just one of them must know the code. */
export function declaredClass(
  catalogs: readonly Catalog[],
  domain: string | undefined,
  code: string,
): ErrorClass | undefined {
  let match: ErrorClass | undefined;
  for (const catalog of catalogs) {
    const type = !domain || catalog.domain === domain ? classIn(catalog, code) : undefined;
    if (!type) continue;
    if (domain) return type;
    if (match && match.prototype[DEFINITION].domain !== catalog.domain) return undefined;
    match ??= type;
  }
  return domain === standard.domain ? classIn(standard, code) : match;
}
