// The `yaml` package spends half a second on 1,700 errors. This reads the YAML and JSON that catalogs are usually
// written in, several times as fast, and gives up on everything else, mistakes included. A test holds the two to one result.
import type { Mapping, Node, Pair, Scalar, Sequence } from "./node.js";

const KEY = /[\w$][\w.:$-]{0,200}?(?=:[ \n])/y;
const DOUBLE_QUOTED = /"[^"\\\n\t]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\n\t]*){0,1000}"/y;
const SINGLE_QUOTED = /'[^'\n\t]*(?:''[^'\n\t]*){0,1000}'/y;
const PLAIN = /[^-?:,[\]{}#&*!|>'"%@`\s][^\n]*/y;
const FLOW_PLAIN = /[^-?:,[\]{}#&*!|>'"%@`\s][^:,[\]{}#\n\t]*/y;
const LINE_END = /(?: +#[^\n]*| *)\n/y;
const BLOCK_HEADER = /[|>]-?\n/y;
const SPACES = / */y;
const JSON_SPACE = /[ \t\n]*/y;
// Past these, the general parser decides, since it holds the limits.
const MAX_DEPTH = 20;
const MAX_ITEMS = 100_000;

class Unusual extends Error {}

function unusual(): never {
  throw new Unusual();
}

class Scanner {
  #at = 0;
  /** Of the line that `#at` is on, or -1 at the end of the text. */
  #indent = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text.endsWith("\n") ? text : `${text}\n`;
  }

  document(): Node {
    this.#nextLine();
    if (this.#indent === 0 && this.#take("---\n")) this.#nextLine();
    if (this.#indent !== 0) unusual();
    const root = this.#text[this.#at] === "{" ? this.#inline(JSON_SPACE) : this.#mapping(0, 0);
    return this.#at === this.#text.length ? root : unusual();
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const matched = pattern.test(this.#text);
    if (matched) this.#at = pattern.lastIndex;
    return matched;
  }

  #take(token: string): boolean {
    const found = this.#text.startsWith(token, this.#at);
    if (found) this.#at += token.length;
    return found;
  }

  /** From the start of a line, moves to the next character that is neither space nor comment. */
  #nextLine(): void {
    let start: number;
    do {
      start = this.#at;
      this.#skip(SPACES);
      if (this.#text[this.#at] === "#") this.#at = this.#text.indexOf("\n", this.#at);
    } while (this.#take("\n"));
    this.#indent = this.#at === this.#text.length ? -1 : this.#at - start;
  }

  #scalar(start: number, text: string, plain: boolean): Scalar {
    return { kind: "scalar", text, plain, start, end: this.#at };
  }

  #quoted(): Scalar | undefined {
    const start = this.#at;
    const quote = this.#text[start];
    if (quote !== '"' && quote !== "'") return undefined;
    if (this.#skip(DOUBLE_QUOTED)) return this.#scalar(start, JSON.parse(this.#text.slice(start, this.#at)), false);
    if (!this.#skip(SINGLE_QUOTED)) return undefined;
    return this.#scalar(start, this.#text.slice(start + 1, this.#at - 1).replaceAll("''", "'"), false);
  }

  #plain(pattern: RegExp): Scalar {
    const start = this.#at;
    if (!this.#skip(pattern)) unusual();
    const line = this.#text.slice(start, this.#at);
    const comment = line.indexOf(" #");
    if (comment !== -1) this.#at = start + comment;
    while (this.#text[this.#at - 1] === " ") this.#at--;
    const text = line.slice(0, this.#at - start);
    return /: |:$|\t|^<<$|^\.\.\./.test(text) ? unusual() : this.#scalar(start, text, true);
  }

  #key(): Scalar | undefined {
    const start = this.#at;
    const key = this.#skip(KEY) ? this.#scalar(start, this.#text.slice(start, this.#at), true) : this.#quoted();
    if (key !== undefined && key.end - start < 1000 && this.#take(":")) return key;
    this.#at = start;
    return undefined;
  }

  #mapping(indent: number, depth: number): Mapping {
    if (depth > MAX_DEPTH) unusual();
    const start = this.#at;
    const pairs: Pair[] = [];
    while (this.#indent === indent) {
      const key = this.#key() ?? unusual();
      pairs.push({ key, value: this.#value(indent, depth) });
    }
    return this.#indent > indent ? unusual() : { kind: "mapping", pairs, start, end: this.#at };
  }

  #value(indent: number, depth: number): Node {
    if (this.#skip(LINE_END)) {
      this.#nextLine();
      if (this.#indent >= indent && this.#text.startsWith("- ", this.#at))
        return this.#sequence(this.#indent, depth + 1);
      return this.#indent > indent ? this.#mapping(this.#indent, depth + 1) : unusual();
    }
    if (!this.#take(" ")) unusual();
    this.#skip(SPACES);
    return this.#block(indent) ?? this.#inline(SPACES);
  }

  #sequence(indent: number, depth: number): Sequence {
    const start = this.#at;
    const items: Node[] = [];
    while (this.#indent === indent && this.#take("- ")) {
      const item = this.#at;
      const keyed = this.#key() !== undefined;
      this.#at = item;
      if (keyed) this.#indent += 2;
      items.push(keyed ? this.#mapping(indent + 2, depth + 1) : this.#inline(SPACES));
    }
    return this.#indent > indent ? unusual() : { kind: "sequence", items, start, end: this.#at };
  }

  /** A value that is the rest of its line. */
  #inline(space: RegExp): Node {
    const node = this.#flow(space, 0) ?? this.#quoted() ?? this.#plain(PLAIN);
    if (!this.#skip(LINE_END)) unusual();
    this.#nextLine();
    return node;
  }

  #flow(space: RegExp, depth: number): Node | undefined {
    const start = this.#at;
    const close = this.#take("{") ? "}" : this.#take("[") ? "]" : undefined;
    if (close === undefined) return undefined;
    if (depth > MAX_DEPTH) unusual();
    const pairs: Pair[] = [];
    const items: Node[] = [];
    for (this.#skip(space); !this.#take(close); this.#skip(space)) {
      const key = close === "}" ? (this.#key() ?? unusual()) : undefined;
      this.#skip(space);
      const value = this.#flow(space, depth + 1) ?? this.#quoted() ?? this.#plain(FLOW_PLAIN);
      if (key === undefined) items.push(value);
      else pairs.push({ key, value });
      if (items.length > MAX_ITEMS) unusual();
      this.#skip(space);
      if (!this.#take(",") && this.#text[this.#at] !== close) unusual();
    }
    const end = this.#at;
    return close === "}" ? { kind: "mapping", pairs, start, end } : { kind: "sequence", items, start, end };
  }

  /** A text below `|` or `>`. */
  #block(parentIndent: number): Scalar | undefined {
    const start = this.#at;
    if (!this.#skip(BLOCK_HEADER)) return undefined;
    const header = this.#text.slice(start, this.#at);
    const first = this.#at;
    this.#skip(SPACES);
    const margin = this.#text.slice(first, this.#at);
    if (margin.length <= parentIndent) unusual();
    const lines: string[] = [];
    for (this.#at = first; this.#text[this.#at] === "\n" || this.#take(margin); ) {
      const end = this.#text.indexOf("\n", this.#at);
      lines.push(this.#text.slice(this.#at, end));
      this.#at = end + 1;
    }
    while (lines.at(-1) === "") lines.pop();
    const folded = header.startsWith(">");
    const odd = folded ? /^[ \t]/ : /^[ \t]+$/;
    if (!lines[0] || lines.some((line) => odd.test(line))) unusual();
    const literal = lines.join("\n");
    const text = folded ? literal.replace(/\n+/g, (breaks) => breaks.slice(1) || " ") : literal;
    const scalar = this.#scalar(start, header.includes("-") ? text : `${text}\n`, false);
    // A blank line that is shorter than the margin does not end the text.
    if (/^ +\n/.test(this.#text.slice(this.#at, this.#at + margin.length))) unusual();
    this.#nextLine();
    return scalar;
  }
}

/** Gives what `parseYaml` would, or nothing where only that can tell. */
export function quickYaml(text: string): Node | undefined {
  if (/[^\t\n -~\u00a0-\ufefe\uff00-\uffff]/.test(text)) return undefined;
  try {
    return new Scanner(text).document();
  } catch (error) {
    if (error instanceof Unusual) return undefined;
    throw error;
  }
}
