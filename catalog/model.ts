/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  /** The path as the user would type it: relative to the working folder where that is shorter. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** How many characters of the line are meant. */
  readonly length: number;
  /** The text of the line, for a report to show. */
  readonly lineText?: string | undefined;
}

export type ScalarKind = "string" | "boolean" | "integer" | "number" | "int64" | "decimal" | "timestamp" | "json";

/** What a domain declares by name: a type or a set. No two of these and of the domain's classes share a name. */
export interface Declared {
  /** A capital, then letters and digits. */
  readonly name: string;
  /** Markdown. */
  readonly description: string | undefined;
  /** Where the name stands. */
  readonly place: Place;
}

/** `{ enum: [a, b] }` on a field. It is never inside a list or a map. */
export interface InlineEnum {
  readonly kind: "enum";
  readonly name?: undefined;
  readonly values: readonly string[];
}

/** An enum of `types`. Like any enum it is text on the wire, and a value that is added later still restores. */
export interface NamedEnum extends Declared {
  readonly kind: "enum";
  readonly values: readonly string[];
}

/** A record of `types`: a JSON object on the wire. It has at least one field, and never holds itself. */
export interface RecordType extends Declared {
  readonly kind: "record";
  readonly fields: readonly Field[];
}

export type NamedType = NamedEnum | RecordType;

/**
 * A field that uses a named type holds the very object that is in `Domain.types`. A type nests at most 31 levels, so
 * it is safe to walk by recursion.
 */
export type FieldType =
  | { readonly kind: ScalarKind }
  | InlineEnum
  | NamedType
  | { readonly kind: "list"; readonly item: FieldType }
  /** A JSON object with any keys. `item` is the type of its values. */
  | { readonly kind: "map"; readonly item: FieldType };

/** A member of an error's details or context, or of a record. */
export interface Field {
  /** The name on the wire. Each target derives its own identifier from it. */
  readonly name: string;
  readonly type: FieldType;
  readonly optional: boolean;
  /**
   * The whole value reaches the caller, and no log. A field without this may still hold one that has it: see
   * `holdsSensitive`. Nothing sensitive is in context, in a message or in a hint.
   */
  readonly sensitive: boolean;
  readonly description: string | undefined;
  readonly place: Place;
}

export type Severity = "info" | "warning" | "error" | "critical";

/** One declared error, with the defaults of its category and its file filled in. */
export interface Entry {
  readonly domain: string;
  readonly code: string;
  /** The class name, which is the same in every language. */
  readonly name: string;
  /** A key of `schema/categories.yaml`, in that spelling. */
  readonly category: string;
  readonly status: number;
  readonly retryable: boolean;
  readonly retryAfterMs: number | undefined;
  readonly severity: Severity | undefined;
  readonly visibility: "public" | "internal";
  /**
   * The template in the domain's default language. An empty one is replaced by the category's default. `{total}` names
   * a detail, `{total.amount}` a field of a record (through records only, which may be optional), and `{{` and `}}`
   * are braces. It has no other braces.
   */
  readonly message: string;
  /** Templates in the other languages, by BCP 47 tag, sorted by tag. */
  readonly translations: ReadonlyMap<string, string>;
  readonly details: readonly Field[];
  readonly context: readonly Field[];
  /** Markdown. */
  readonly description: string | undefined;
  /** In the default language, as it was typed. It is sent as it is where there is no `hintTemplate`. */
  readonly hint: string | undefined;
  /**
   * The hint in the syntax of `message`: braces that were typed as text are doubled. Absent where the hint is fixed
   * text in one language.
   */
  readonly hintTemplate: string | undefined;
  /** Templates like `hintTemplate` in the other languages, sorted by tag. They need not be those of `translations`. */
  readonly hintTranslations: ReadonlyMap<string, string>;
  readonly helpUrl: string | undefined;
  readonly deprecated: string | undefined;
  readonly aliases: readonly string[];
  /** Where the code stands. */
  readonly place: Place;
}

/** Some of a domain's errors: a family to catch together, or what one endpoint can raise. */
export interface ErrorSet extends Declared {
  /** Objects of `Domain.entries`, as they are listed: at least one, and each once. Internal errors may be among them. */
  readonly entries: readonly Entry[];
}

/** Every error of one domain, from however many files. */
export interface Domain {
  readonly name: string;
  /** Markdown. */
  readonly description: string | undefined;
  /** The default language. */
  readonly locale: string;
  /** In an order that does not depend on the order in which the files were given. */
  readonly entries: readonly Entry[];
  /** Used or not. Each comes after the types that it holds, and otherwise they go by name. */
  readonly types: readonly NamedType[];
  /** Sorted by name. */
  readonly sets: readonly ErrorSet[];
  readonly place: Place;
}
