import type { Document } from "../../../catalog/reader/document.js";
import { isNull, type Mapping, type Node, type Pair, type Sequence } from "../../../catalog/reader/node.js";
import { quote } from "../../../catalog/text/printable.js";
import { fold } from "../../../catalog/text/words.js";
import { areLanguages, asLanguage } from "../languages.js";
import { likelyKey, plain, usualKey } from "../table/headings.js";
import type { Field, KeyedRecord } from "../table/records.js";
import { fieldsOf, givenOf, isTranslated } from "./fields.js";

/** Members that hold the errors, so that whatever stands beside them is none. */
const HOLDER = /^(?:errors?|(?:err|error)?codes|error(?:messages|list)|faults|exceptions|problems)$/;
const ABOUT_THE_FILE = /^(?:version|name|title|description|domain|service|locale|language|prefix|meta(?:data)?|info)$/i;
const REMARK = /^(?:[$@#]|\/\/|_+(?:comment|meta|note))/;

interface Found extends KeyedRecord {
  /** The keys of the groups that it is in. */
  readonly path: readonly string[];
  readonly language: string | undefined;
}

type Position = Pick<Found, "path" | "language">;

const isScalar = ({ kind }: Node) => kind === "scalar";

/** Finds the errors of a JSON or YAML file, however they are grouped. */
class Finder {
  readonly found: Found[] = [];
  readonly #document: Document;
  readonly #chosen: ReadonlySet<string>;

  constructor(document: Document, chosenHeadings: readonly string[]) {
    this.#document = document;
    this.#chosen = new Set(chosenHeadings.map(plain));
  }

  /** Whether a mapping has the members of one error, and is not a group of errors by their codes. */
  isRecord(node: Node): boolean {
    if (node.kind !== "mapping" || this.#holders(node).length > 0) return false;
    const names = node.pairs.map(({ key }) => key.text);
    const known = names.filter((name) => usualKey(name) ?? this.#chosen.has(plain(name)));
    const telling = known.some((name) => /^(?:err(?:or)?)?(?:code|message|msg)$|^http/.test(plain(name)));
    const hasStatus = node.pairs.some(
      ({ key, value }) => usualKey(key.text) === "status" && /^\d{3}$/.test(givenOf(value).text),
    );
    return telling || hasStatus || isTranslated(node) || known.length * 2 > names.length;
  }

  #holders({ pairs }: Mapping): Pair[] {
    return pairs.filter(
      ({ key, value }) =>
        HOLDER.test(fold(key.text)) &&
        (value.kind === "mapping" ? !this.isRecord(value) : value.kind === "sequence" && !this.#isStatuses(value)),
    );
  }

  #isStatuses({ items }: Sequence): boolean {
    return items.every((item) => /^\d{3}$/.test(givenOf(item).text));
  }

  #ignore({ key }: Pair): void {
    const message = `${quote(key.text)} does not look like errors, and is left out`;
    this.#document.warn("key-ignored", key, message, "if it holds errors, move them to the others");
  }

  add(node: Node, key: Node | undefined, position: Position): void {
    const fields = fieldsOf(this.#document, node);
    this.found.push({ key: key && givenOf(key), fields, at: key ?? node, ...position });
  }

  walk(node: Node, position: Position): void {
    if (node.kind === "mapping") this.#walkMap(node, position);
    else if (node.kind === "sequence") for (const item of node.items) this.#walkItem(item, position);
  }

  #walkItem(item: Node, position: Position): void {
    if (item.kind === "scalar") {
      if (!isNull(item)) this.found.push({ key: givenOf(item), fields: [], at: item, ...position });
    } else if (item.kind === "sequence") {
      const [code, ...others] = item.items;
      if (item.items.every(isScalar)) this.add({ ...item, items: others }, code, position);
      else this.walk(item, position);
    } else {
      const [only, second] = item.pairs;
      const byCode = only !== undefined && second === undefined && !this.isRecord(item) && !likelyKey(only.key.text);
      if (byCode || this.#holders(item).length > 0) this.walk(item, position);
      else this.add(item, undefined, position);
    }
  }

  #walkMap(map: Mapping, position: Position): void {
    const { pairs } = map;
    const holders = new Set(this.#holders(map));
    const nested = pairs.filter(({ value }) => !isScalar(value));
    if (nested.length === pairs.length && areLanguages(pairs.map(({ key }) => key.text))) {
      for (const { key, value } of pairs) this.walk(value, { ...position, language: asLanguage(key.text) });
      return;
    }
    const mostlyRecords = nested.filter(({ value }) => this.isRecord(value)).length * 2 > nested.length;
    const mostlyNested = nested.length > 0 && pairs.every((pair) => !isScalar(pair.value) || isAboutTheFile(pair));
    for (const pair of pairs) {
      const { key, value } = pair;
      const isGroup =
        value.kind === "mapping"
          ? !this.isRecord(value) && (!mostlyRecords || value.pairs.some((inner) => this.isRecord(inner.value)))
          : value.kind === "sequence" && (!value.items.every(isScalar) || isListOfCodes(value));
      if (holders.has(pair)) this.walk(value, { ...position, path: [...position.path, key.text] });
      else if (holders.size > 0 || REMARK.test(key.text)) this.#ignore(pair);
      else if (mostlyNested && isAboutTheFile(pair) && position.path.length === 0) this.#ignore(pair);
      else if (isGroup) this.walk(value, { ...position, path: [...position.path, key.text] });
      else this.add(value, key, position);
    }
  }
}

function isAboutTheFile({ key, value }: Pair): boolean {
  if (REMARK.test(key.text)) return true;
  return isScalar(value) ? ABOUT_THE_FILE.test(key.text) : /^(?:meta(?:data)?|info)$/.test(key.text);
}

function isListOfCodes({ items }: Sequence): boolean {
  return items.length > 0 && items.every((item) => /^[A-Z][A-Z\d_.-]+$/.test(givenOf(item).text));
}

/** Keys such as `not_found` mean something only with their groups, as in `user.not_found`. `E101` stands alone. */
function withGroups(found: readonly Found[]): readonly Found[] {
  const keyed = found.filter(({ key }) => key !== undefined);
  const path = keyed[0]?.path ?? [];
  const shared = path.findIndex(
    (name, depth) => !HOLDER.test(fold(name)) || keyed.some((each) => each.path[depth] !== name),
  );
  const ids = new Set(keyed.map(({ key, language }) => `${language} ${key?.text}`));
  const oneGroup = keyed.every((each) => each.path.join(".") === path.join("."));
  if (oneGroup || (ids.size === keyed.length && keyed.every(({ key }) => /^[A-Z\d-]/.test(key?.text ?? ""))))
    return found;
  return found.map((each) => {
    const text = [...each.path.slice(shared === -1 ? path.length : shared), each.key?.text].join(".");
    return { ...each, key: each.key && { text, at: each.key.at } };
  });
}

/** Makes one record of those that one key has in several languages. */
function joinLanguages(found: readonly Found[]): KeyedRecord[] {
  const byKey = new Map<string, Field[]>();
  return found.flatMap(({ key, fields, at, language }) => {
    if (language === undefined) return { key, fields, at };
    const tagged = fields.map(({ heading, value }) => ({
      heading: /^(?:message|msg)$/i.test(heading.text) ? { ...heading, text: `message (${language})` } : heading,
      value,
    }));
    const earlier = key && byKey.get(key.text);
    if (key !== undefined && earlier === undefined) byKey.set(key.text, tagged);
    earlier?.push(...tagged);
    return earlier === undefined ? { key, fields: tagged, at } : [];
  });
}

/** `chosenHeadings` are those that `--column` names, which mark an error as the usual ones do. */
export function findRecords(document: Document, root: Node, chosenHeadings: readonly string[]): KeyedRecord[] {
  const finder = new Finder(document, chosenHeadings);
  const position = { path: [], language: undefined };
  const keys = root.kind === "mapping" && root.pairs.every(({ value }) => isScalar(value)) ? root.pairs : [];
  const isOneError = ["code", "message"].every((name) => keys.some(({ key }) => key.text === name));
  if (isOneError) finder.add(root, undefined, position);
  else finder.walk(root, position);
  return joinLanguages(withGroups(finder.found));
}
