import { isNull, type Node, type Pair } from "../../../catalog/reader/node.js";
import { fold } from "../../../catalog/text/words.js";
import type { Given } from "../draft.js";

export function pairsOf(node: Node | undefined): readonly Pair[] {
  return node?.kind === "mapping" ? node.pairs : [];
}

/** `safe-args` is found as `safeArgs` too. */
export function member(node: Node | undefined, key: string): Node | undefined {
  return pairsOf(node).find((pair) => fold(pair.key.text) === fold(key))?.value;
}

export function textOf(node: Node | undefined): Given | undefined {
  return node?.kind === "scalar" && !isNull(node) && node.text.trim()
    ? { text: node.text.trim(), at: node }
    : undefined;
}
