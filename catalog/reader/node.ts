/** Offsets into a document's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text as it was typed. Only a schema says whether `404` or `NO` is anything else. */
export interface Scalar extends Span {
  readonly kind: "scalar";
  readonly text: string;
  /** Neither quoted nor a block. */
  readonly plain: boolean;
}

export interface Pair {
  readonly key: Scalar;
  readonly value: Node;
}

export interface Mapping extends Span {
  readonly kind: "mapping";
  /** Duplicates included. */
  readonly pairs: readonly Pair[];
}

export interface Sequence extends Span {
  readonly kind: "sequence";
  readonly items: readonly Node[];
}

/** What YAML or JSON says, before any schema. */
export type Node = Scalar | Mapping | Sequence;

export function isNull(node: Node): boolean {
  return node.kind === "scalar" && node.plain && /^(?:|~|null|Null|NULL)$/.test(node.text);
}
