import { ODD_SPACE, oddSpaceName } from "../../catalog/text/printable.js";

/** What JSON allows next. */
type Expected = "value" | "key" | "colon" | "separator";

export interface JsonFault {
  readonly offset: number;
  readonly cause: string;
}

const WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])|(?:true|false|null)\b/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const CUT_SHORT = "it is cut short";

function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Where the string that opens at `start` ends. */
function endOfString(text: string, start: number): number | JsonFault {
  for (let at = start + 1; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"') return at + 1;
    if (character < " ") return { offset: at, cause: "a string holds a raw line break or another control character" };
    if (character === "\\" && matchEnd(ESCAPE, text, at++) === undefined && at < text.length) {
      return { offset: at - 1, cause: "a backslash starts no escape" };
    }
  }
  return { offset: text.length, cause: CUT_SHORT };
}

/** It never quotes the input, which may be sensitive. */
function causeOf(character: string, expected: Expected, closer: string | undefined): string {
  if (character.search(ODD_SPACE) === 0) return `${oddSpaceName(character)} stands in place of a plain one`;
  if (/['\u2018-\u201e]/.test(character)) return 'JSON takes only straight double quotes (")';
  if (character === "/" || character === "#") return "JSON has no comments";
  if (expected === "separator") return `a comma or ${closer} is missing`;
  if (expected === "colon") return "a colon is missing";
  return expected === "key" ? "a key in double quotes is missing" : "this is no JSON value";
}

/** The first thing that keeps a text from starting with a JSON value. Engines differ in whether they tell the place. */
export function findJsonFault(text: string): JsonFault | undefined {
  const closers: string[] = [];
  let expected: Expected = "value";
  let previous = 0;
  for (let at = 0; at < text.length; ) {
    const character = text.charAt(at);
    if (" \t\n\r".includes(character)) {
      at++;
      continue;
    }
    const closer = closers.at(-1);
    let end: number | JsonFault | undefined = at + 1;
    if (character === closer && text[previous] === ",")
      return { offset: previous, cause: `a comma stands before ${closer}; remove it` };
    if (character === closer && (expected === "separator" || "{[".includes(text.charAt(previous)))) {
      closers.pop();
      expected = "separator";
    } else if (character === "," && expected === "separator") {
      expected = closer === "}" ? "key" : "value";
    } else if (character === ":" && expected === "colon") {
      expected = "value";
    } else if ((character === "{" || character === "[") && expected === "value") {
      closers.push(character === "{" ? "}" : "]");
      expected = character === "{" ? "key" : "value";
    } else {
      const isString: boolean = character === '"' && (expected === "key" || expected === "value");
      end = isString ? endOfString(text, at) : expected === "value" ? matchEnd(WORD, text, at) : undefined;
      if (typeof end !== "number") return end ?? { offset: at, cause: causeOf(character, expected, closer) };
      expected = expected === "key" ? "colon" : "separator";
    }
    if (closers.length === 0) return undefined;
    [previous, at] = [at, end];
  }
  return { offset: text.trimEnd().length, cause: CUT_SHORT };
}

/** Says what is wrong with the JSON between two offsets of a text, and where. */
export function describeJsonFault(text: string, start: number, end: number = text.length): string {
  const { offset, cause } = findJsonFault(text.slice(start, end).trimEnd()) ?? {
    offset: 0,
    cause: "it nests too deeply",
  };
  const lineOf = (at: number) => text.slice(0, at).split("\n").length;
  const at = start + offset;
  const place = `line ${lineOf(at)}, column ${at - text.slice(0, at).lastIndexOf("\n")}`;
  const subject = `the JSON that starts in line ${lineOf(start)}`;
  return cause === CUT_SHORT ? `${subject} is cut short at ${place}` : `${subject} is not valid at ${place}: ${cause}`;
}
