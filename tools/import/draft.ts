import type { Span } from "../../catalog/reader/node.js";

/** A piece of the source file, and where it stands. */
export interface Given {
  readonly text: string;
  readonly at: Span;
}

export interface DraftField {
  readonly name: string;
  /** A catalog's type without the `?`. */
  readonly type: string;
  readonly optional?: boolean;
  readonly sensitive?: boolean;
  /** Its type holds a sensitive field, so no message may show it either. */
  readonly holdsSensitive?: boolean;
  readonly description?: string | undefined;
}

/** A record or an enum, under a name that a catalog can hold. */
export type DraftType = { readonly name: string; readonly description: string | undefined } & (
  | { readonly fields: readonly DraftField[] }
  | { readonly values: readonly string[] }
);

/** One error as its format states it. Whatever a catalog cannot hold is dealt with later, alike for every format. */
export interface DraftEntry {
  readonly code: Given;
  /** What to call the class after, where that is not the code. */
  readonly name?: string | undefined;
  readonly category?: Given | undefined;
  readonly status?: Given | undefined;
  readonly message?: Given | undefined;
  /** By BCP 47 tag. */
  readonly translations?: ReadonlyMap<string, Given>;
  /** Where the format declares none, the placeholders of the message become the details. */
  readonly details?: readonly DraftField[] | undefined;
  readonly description?: string | undefined;
  readonly hint?: string | undefined;
  readonly retryable?: boolean | undefined;
  readonly severity?: string | undefined;
  readonly deprecated?: string | undefined;
  readonly aliases?: readonly string[];
}

export interface Draft {
  /** What the file calls itself, to name the domain after. */
  readonly domain?: Given | undefined;
  readonly description?: string | undefined;
  readonly locale?: string | undefined;
  readonly types?: readonly DraftType[];
  readonly entries: readonly DraftEntry[];
  /** A line for the report on how the file was read. */
  readonly reading?: string;
}

/** The flags that belong to one format. */
export interface Choices {
  /** Each is `KEY=HEADING`. */
  readonly columns?: readonly string[] | undefined;
  readonly enums?: readonly string[] | undefined;
}

export const FILE_START: Span = { start: 0, end: 1 };
