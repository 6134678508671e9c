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
  /** What else its row says. Two rows that differ only here are still two errors. */
  readonly unread?: readonly string[];
}

export interface Draft {
  /** What the file calls itself, to name the domain after. */
  readonly domain?: Given | undefined;
  /** The same, by the name of its file, where that is not all of the name. */
  readonly stem?: string;
  /** Any `{1}` is a placeholder, also without a `{0}` beside it. */
  readonly numbered?: boolean;
  readonly description?: string | undefined;
  readonly locale?: string | undefined;
  readonly types?: readonly DraftType[];
  readonly entries: readonly DraftEntry[];
  /** A line for the report on how the file was read. */
  readonly reading?: string;
}

/** The flags that say how to read a file. */
export interface Choices {
  /** Each is `KEY=HEADING` or `KEY=NUMBER`. */
  readonly columns?: readonly string[] | undefined;
  readonly tables?: readonly string[] | undefined;
  readonly enums?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
}

export const FILE_START: Span = { start: 0, end: 1 };
