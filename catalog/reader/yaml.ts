import { CST, isAlias, isMap, isScalar, Lexer, type ParsedNode, parseAllDocuments, type YAMLMap } from "yaml";
import type { Document } from "./document.js";
import { withoutJsonComments } from "./json-comments.js";
import type { Node, Pair, Scalar, Span } from "./node.js";
import { MAX_FILE_BYTES } from "./source.js";
import { MAX_NESTING, reportSyntax, reportTooDeep } from "./syntax.js";

// A catalog of 16 MiB has about 3 million. A file of nothing but commas would take gigabytes.
const MAX_TOKENS = 4_000_000;

/** Builds nodes from the library's tree. An alias shares its anchor's node, and is charged for that node's size. */
class Converter {
  failed = false;
  readonly #document: Document;
  readonly #anchors = new Map<string, { node: Node; size: number }>();
  #expansion = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  convert(parsed: ParsedNode | null, after: number, depth: number): Node {
    if (parsed === null) return nothing(after);
    const span = { start: parsed.range[0], end: parsed.range[1] };
    if (isAlias(parsed)) return this.#alias(parsed.source, span);
    if (depth > MAX_NESTING) {
      reportTooDeep(this.#document, span);
      return this.#fail(span);
    }
    const before = this.#expansion;
    let node: Node;
    if (isScalar(parsed))
      node = { kind: "scalar", text: parsed.source, plain: parsed.type === "PLAIN" && !parsed.tag, ...span };
    else if (isMap(parsed)) node = { kind: "mapping", pairs: this.#pairs(parsed, depth), ...span };
    else
      node = {
        kind: "sequence",
        items: parsed.items.map((item) => this.convert(item, span.start, depth + 1)),
        ...span,
      };
    if (parsed.anchor)
      this.#anchors.set(parsed.anchor, { node, size: span.end - span.start + this.#expansion - before });
    return node;
  }

  #fail(span: Span): Node {
    this.failed = true;
    return nothing(span.start);
  }

  #alias(name: string, span: Span): Node {
    const anchor = this.#anchors.get(name);
    if (anchor === undefined) {
      const message = "YAML reads text that starts with * as an alias, and no anchor above has this name";
      this.#document.error("needs-quotes", span, message, "put the text in quotes");
      return this.#fail(span);
    }
    const room = MAX_FILE_BYTES - this.#document.text.length - this.#expansion;
    this.#expansion += anchor.size;
    if (anchor.size <= room) return anchor.node;
    if (room >= 0) {
      const message = "with its aliases written out, the file is larger than the limit of 16 MiB";
      this.#document.error("too-large", span, message, "use fewer aliases");
    }
    return this.#fail(span);
  }

  #pairs(map: YAMLMap.Parsed, depth: number): Pair[] {
    const pairs: Pair[] = [];
    const merged: Node[] = [];
    for (const item of map.items) {
      const key = this.convert(item.key, map.range[0], depth + 1);
      const value = this.convert(item.value, key.end, depth + 1);
      if (key.kind !== "scalar") {
        this.#document.error("needs-quotes", key, "YAML reads these brackets as a key", "put the whole text in quotes");
        this.#fail(key);
      } else if (key.plain && key.text === "<<") merged.push(value);
      else pairs.push({ key, value });
    }
    if (merged.length === 0) return pairs;
    const keys = new Set(pairs.map(({ key }) => key.text));
    const inherited = merged
      .flatMap((value) => (value.kind === "sequence" ? value.items : [value]))
      .flatMap((source) => {
        if (source.kind !== "mapping") {
          if (!this.failed)
            this.#document.error("syntax", source, "<< merges only mappings", "give it an alias of a mapping");
          this.#fail(source);
          return [];
        }
        const fresh = source.pairs.filter(({ key }) => !keys.has(key.text));
        for (const { key } of fresh) keys.add(key.text);
        return fresh;
      });
    return [...inherited, ...pairs];
  }
}

function nothing(at: number): Scalar {
  return { kind: "scalar", text: "", plain: true, start: at, end: at };
}

/** Checks the limits on the tokens alone, before the library builds a tree of them. */
function withinLimits(document: Document, text: string): boolean {
  const start = { start: 0, end: 1 };
  let tokens = 0;
  let depth = 0;
  let offset = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === CST.FLOW_END) depth = 0;
    if (depth > MAX_NESTING) {
      reportTooDeep(document, { start: offset, end: offset + 1 });
      return false;
    }
    if (++tokens > MAX_TOKENS) {
      document.error("too-large", start, "the file has more YAML tokens than the limit of 4 million", "split it");
      return false;
    }
    // These three are the lexer's own marks, and take no room in the text.
    if (token !== CST.DOCUMENT && token !== CST.SCALAR && token !== CST.FLOW_END) offset += token.length;
  }
  return true;
}

/** Parses any YAML 1.2, and so any JSON, also with comments. Gives nothing where it reports an error. */
export function parseYaml(document: Document): Node | undefined {
  const text = withoutJsonComments(document.text);
  if (!withinLimits(document, text)) return undefined;
  // The library's check for duplicate keys is quadratic, so conform.ts has its own.
  const all = parseAllDocuments(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  const problems = all.flatMap(({ errors, warnings }) => [
    ...errors,
    // An unknown tag would take the first word of `message: !important news` away.
    ...warnings.filter(({ code, pos }) => code === "TAG_RESOLVE_FAILED" && !document.text.startsWith("!!", pos[0])),
  ]);
  if (problems.length > 0) {
    reportSyntax(document, problems);
    return undefined;
  }
  const [first, second] = all.filter(({ contents }) => contents !== null && contents.range[0] < contents.range[1]);
  if (second !== undefined) {
    const span = { start: second.range[0], end: second.range[1] };
    document.error("syntax", span, "the file holds a second YAML document", "move it to a file of its own");
    return undefined;
  }
  const converter = new Converter(document);
  const root = converter.convert(first?.contents ?? null, 0, 0);
  return converter.failed ? undefined : root;
}
