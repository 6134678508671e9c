import protobuf from "protobufjs";
import type { Document } from "../../../catalog/reader/document.js";
import { quote } from "../../../catalog/text/printable.js";
import { suggestOrList } from "../../../catalog/text/suggest.js";
import { UsageError } from "../../../catalog/usage-error.js";
import { FILE_START } from "../draft.js";
import { type Declaration, outline } from "./outline.js";

export interface Declared extends Declaration {
  readonly name: string;
  /** By their names as typed, such as `(errors.code)`. */
  readonly options: ReadonlyMap<string, unknown>;
}

export interface ProtoEnum extends Declared {
  readonly values: readonly (Declared & { readonly number: number })[];
}

export interface ProtoFile {
  readonly package: Declared | undefined;
  readonly enums: readonly ProtoEnum[];
}

const ESCAPE = /(?:\\[23][0-7]{2}|\\x[89a-fA-F][\da-fA-F])+|\\u(?!00[0-7])[\da-fA-F]{4}|\\U000[\da-fA-F]{5}|\\./g;

/** protobufjs drops the \u of an escape, and reads escaped UTF-8 as Latin-1. */
function spellOut(text: string): string {
  return text.replace(ESCAPE, (sequence) => {
    if (sequence.length === 2) return sequence;
    if (/^\\u/i.test(sequence)) return String.fromCodePoint(Number.parseInt(sequence.slice(2), 16));
    const bytes = sequence.slice(1).split("\\");
    return Buffer.from(bytes.map((byte) => Number(byte.startsWith("x") ? `0${byte}` : `0o${byte}`))).toString();
  });
}

function enumsIn(object: protobuf.ReflectionObject): protobuf.Enum[] {
  if (object instanceof protobuf.Enum) return [object];
  return object instanceof protobuf.Namespace ? object.nestedArray.flatMap(enumsIn) : [];
}

function reportSyntax(document: Document, error: unknown): void {
  const said = error instanceof Error ? error.message : String(error);
  const [, reason = said, line] = /^(.*) \(line (\d+)\)$/s.exec(said) ?? [];
  // For a repeated name or number, the parser tells no line.
  const [, name, number] = /^duplicate (?:name '(\w+)'|id (-?\d+))/.exec(said) ?? [];
  const repeats =
    name || number
      ? [...document.text.matchAll(new RegExp(name ? `\\b${name}\\s*[={]` : `= *${number} *[;[]`, "g"))]
      : [];
  const before = document.text.split("\n", Number(line ?? 1) - 1);
  const start = repeats[1]?.index ?? before.reduce((sum, text) => sum + text.length + 1, 0);
  const problem = reason.replace(/illegal .*'null'/, "it ends too soon").slice(0, 200);
  document.error("syntax", { start, end: document.text.length }, `this is not a valid .proto file: ${problem}`);
}

/** Reads the enums of one file. Its imports are not needed, since nothing is resolved. */
export function readEnums(document: Document): ProtoFile | undefined {
  let parsed: protobuf.IParserResult;
  try {
    parsed = protobuf.parse(spellOut(document.text), { keepCase: true });
  } catch (error) {
    reportSyntax(document, error);
    return undefined;
  }
  const declarations = outline(document.text);
  const declared = (name: string, path: string, options: object | undefined): Declared => ({
    name,
    options: new Map(Object.entries(options ?? {})),
    ...(declarations.get(path) ?? { at: FILE_START, comments: [] }),
  });
  const enums = enumsIn(parsed.root).map((each) => {
    const path = each.fullName.slice(parsed.package ? parsed.package.length + 2 : 1);
    const values = Object.entries(each.values).map(([name, number]) => ({
      ...declared(name, `${path}.${name}`, each.valuesOptions?.[name]),
      number,
    }));
    return { ...declared(path, path, each.options), values };
  });
  return { package: parsed.package ? declared(parsed.package, "", undefined) : undefined, enums };
}

export function enumsNamed(enums: readonly ProtoEnum[], names: readonly string[]): ProtoEnum[] {
  const isCalled = (each: ProtoEnum, name: string) => `.${each.name}`.endsWith(`.${name}`);
  const unknown = names.find((name) => !enums.some((each) => isCalled(each, name)));
  if (unknown === undefined) return enums.filter((each) => names.some((name) => isCalled(each, name)));
  const known = enums.map(({ name }) => name);
  throw new UsageError(`the file has no enum ${quote(unknown)}; ${suggestOrList(unknown, known)}`);
}
