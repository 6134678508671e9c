import type { Domain, Field, NamedEnum } from "../../../catalog/model.js";
import { fold, pascalCase, words } from "../../../catalog/text/words.js";

const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected
  public return short static strictfp super switch synchronized this throw throws transient true try void volatile while
  _`.split(/\s+/),
);

/** A record may have no component that is named like one of its methods without parameters. */
const METHODS = new Set("clone finalize getClass hashCode notify notifyAll toString wait toMap".split(" "));

/** The classes that every error's class may have inside it. */
export const NESTED = new Set(["Details", "Context"]);

/** The classes of java.lang that a catalog's error or type is likely to be named like. */
export const OF_JAVA_LANG = new Set(
  `AbstractMethodError AssertionError BootstrapMethodError Character Class ClassCircularityError ClassFormatError Double
  Enum Exception ExceptionInInitializerError Float IllegalAccessError IncompatibleClassChangeError InstantiationError
  InternalError LinkageError Long Math Module NoClassDefFoundError NoSuchFieldError NoSuchMethodError OutOfMemoryError
  Package Process Record Runtime Short StackOverflowError System Thread UnknownError UnsatisfiedLinkError
  UnsupportedClassVersionError VerifyError VirtualMachineError Void`.split(/\s+/),
);

export function isPackageName(name: string): boolean {
  const parts = name.split(".");
  return parts[0] !== "java" && parts.every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.has(part));
}

/** The package of a domain's classes, below the one that the config states. */
export function packageName(domain: string, parent?: string): string {
  const own = fold(domain);
  return [parent, isPackageName(own) ? own : `${own}_`].filter(Boolean).join(".");
}

export function fieldName({ name }: Pick<Field, "name">): string {
  const camel = pascalCase(name)
    .replace(/^[A-Z]/, (letter) => letter.toLowerCase())
    .replace(/^(?![a-z])/, "value");
  return KEYWORDS.has(camel) || METHODS.has(camel) ? `${camel}_` : camel;
}

/** The method that sets an optional field. */
export function witherName(field: Field): string {
  return `with${fieldName(field).replace(/^./, (letter) => letter.toUpperCase())}`;
}

/** The values of an enum that get a constant: each that has letters or digits, and is the first to have them. */
export function constantsOf({ values }: NamedEnum): Map<string, string> {
  const constants = new Map<string, string>();
  for (const value of values) {
    const name = words(value)
      .join("_")
      .toUpperCase()
      .replace(/^(?=\d)/, "V");
    if (name !== "" && !constants.has(name)) constants.set(name, value);
  }
  return constants;
}

export interface DomainNames {
  /** Every class of the package. */
  readonly taken: ReadonlySet<string>;
  /** The sealed interface of all its errors. */
  readonly all: string;
  readonly catalog: string;
}

const known = new WeakMap<Domain, DomainNames>();

/** What the generator adds gives way to what the catalog declares. */
export function domainNames(domain: Domain): DomainNames {
  const cached = known.get(domain);
  if (cached) return cached;
  const declared = [...domain.entries, ...domain.types, ...domain.sets].map(({ name }) => name);
  const folded = new Set(declared.map(fold));
  const free = (name: string, other: (name: string) => string): string =>
    folded.has(fold(name)) ? free(other(name), other) : name;
  const base = pascalCase(domain.name);
  const all = free(`${base}Error`, (name) => `Any${name}`);
  const catalog = free(`${base}Catalog`, (name) => name.replace(/Catalog$/, "ErrorCatalog"));
  const names = { taken: new Set([...declared, all, catalog]), all, catalog };
  known.set(domain, names);
  return names;
}
