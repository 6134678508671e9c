import { ODD_SPACE } from "../text/printable.js";
import { Document } from "./document.js";
import type { Node, Span } from "./node.js";
import { parseYaml } from "./yaml.js";

const ODD = ODD_SPACE.source;

/** Beside a sign of YAML or at the edge of a line. One between two words is part of a text, and costs no second parse. */
const SUSPECT = new RegExp(`(?<=^|[\\s:,[{-])${ODD}|${ODD}(?=$|[\\s\\]},#])`, "gm");

/** A line's indentation, dashes and first key, with the spaces after them. */
const LINE_START = /^(?:[^\S\n]|-)*(?:[\w"'.-]+:[^\S\n]*)?/gm;

function nodesOf(node: Node, found: Set<Node>): Set<Node> {
  if (found.has(node)) return found;
  found.add(node);
  if (node.kind === "sequence") for (const item of node.items) nodesOf(item, found);
  if (node.kind === "mapping") for (const { key, value } of node.pairs) nodesOf(value, found.add(key));
  return found;
}

/**
 * The first odd space of each line that stands where YAML needs a plain one. With plain spaces in their place, these are
 * the ones that fall outside every text and comment.
 */
export function misplacedSpaces({ file, text }: Document): Span[] {
  if (text.search(ODD_SPACE) === -1 || text.search(SUSPECT) === -1) return [];
  // Making them all plain can break a text such as "Total: 5", so the second try leaves the values alone.
  for (const plain of [
    text.replace(ODD_SPACE, " "),
    text.replace(LINE_START, (start) => start.replace(ODD_SPACE, " ")),
  ]) {
    const root = parseYaml(new Document({ file, text: plain }, []));
    if (root === undefined) continue;
    const inText = new Uint8Array(text.length);
    for (const node of nodesOf(root, new Set())) if (node.kind === "scalar") inText.fill(1, node.start, node.end);
    const spans: Span[] = [];
    let lineIsDone = false;
    for (let at = 0; at < text.length; at++) {
      if (text[at] === "\n") lineIsDone = false;
      else if (!lineIsDone && !inText[at] && (text[at] === "#" || text[at] !== plain[at])) {
        if (text[at] !== "#") spans.push({ start: at, end: at + 1 });
        lineIsDone = true;
      }
    }
    return spans;
  }
  return [];
}
