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

export type ScalarKind = "string" | "boolean" | "integer" | "number" | "int64" | "timestamp" | "json";

export type FieldType =
  | { readonly kind: ScalarKind }
  | { readonly kind: "enum"; readonly values: readonly string[] }
  | { readonly kind: "list"; readonly item: FieldType };

/** A member of an error's details or context. */
export interface Field {
  /** The name on the wire. Each target derives its own identifier from it. */
  readonly name: string;
  readonly type: FieldType;
  readonly optional: boolean;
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
  /** The template in the domain's default language. An empty one is replaced by the category's default. */
  readonly message: string;
  /** Templates in the other languages, by BCP 47 tag, sorted by tag. */
  readonly translations: ReadonlyMap<string, string>;
  readonly details: readonly Field[];
  readonly context: readonly Field[];
  /** Markdown. */
  readonly description: string | undefined;
  readonly hint: string | undefined;
  readonly helpUrl: string | undefined;
  readonly deprecated: string | undefined;
  readonly aliases: readonly string[];
  /** Where the code stands. */
  readonly place: Place;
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
  readonly place: Place;
}
