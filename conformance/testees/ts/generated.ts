import { pathToFileURL } from "node:url";
import * as errwire from "errwire";

export type ErrorClass = new (first: unknown, options?: object) => errwire.ApplicationError;

export interface Generated {
  readonly catalogs: ReadonlyMap<string, errwire.Catalog>;
  readonly translations: readonly errwire.Translations[];
  /** By `domain/CODE`, or by category. */
  readonly classes: ReadonlyMap<string, ErrorClass>;
  /** The other way round. */
  readonly names: ReadonlyMap<unknown, string>;
}

function isErrorClass(value: unknown): value is ErrorClass {
  return typeof value === "function" && Object.prototype.isPrototypeOf.call(errwire.ApplicationError, value);
}

export async function loadGenerated(paths: readonly string[]): Promise<Generated> {
  const modules = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
  const classes = new Map<string, ErrorClass>();
  // Classes are taken from the exports, as users take them, so that one which `catalog` lacks is found out.
  for (const errorClass of [errwire, ...modules].flatMap((module) => Object.values(module)).filter(isErrorClass)) {
    const { domain, code, category } = new errorClass(undefined);
    classes.set(domain ? `${domain}/${code}` : category, errorClass);
  }
  return {
    catalogs: new Map(modules.map(({ catalog }) => [catalog.domain, catalog])),
    translations: modules.map(({ translations }) => translations),
    classes,
    names: new Map([...classes].map(([name, errorClass]) => [errorClass, name])),
  };
}

export function lookUp<T>(map: ReadonlyMap<string, T>, name: string): T {
  const found = map.get(name);
  if (found === undefined) throw new Error(`The generated code has no ${name}.`);
  return found;
}
