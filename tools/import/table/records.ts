import type { Document } from "../../../catalog/reader/document.js";
import type { Span } from "../../../catalog/reader/node.js";
import { quote } from "../../../catalog/text/printable.js";
import type { Given } from "../draft.js";
import { usualKey } from "./headings.js";
import type { Cell, Table } from "./table.js";

export interface Field {
  readonly heading: Cell;
  readonly value: Cell;
}

/** One error, in a format that names the members of each. */
export interface KeyedRecord {
  /** What it is listed under, in a map. */
  readonly key?: Given | undefined;
  readonly fields: readonly Field[];
  readonly at: Span;
}

// Every row gets a cell for each, so a file whose records share no member would take memory by the square.
const MAX_COLUMNS = 200;

/** What the keys of a map are, given the members that its records have. Nothing, where a member repeats them. */
function meaningOfKeys(records: readonly KeyedRecord[], headings: readonly Cell[]): string | undefined {
  const keyed = records.filter(({ key }) => key !== undefined);
  const identifies = ({ text, means = text }: Cell) => /^(?:code|name)$/.test(usualKey(means) ?? "");
  const repeated = ({ key, fields }: KeyedRecord) =>
    fields.some(({ heading, value }) => identifies(heading) && value.text === key?.text);
  if (keyed.every(repeated)) return undefined;
  const hasCode = ({ fields }: KeyedRecord) =>
    fields.some(({ heading: { text, means = text } }) => usualKey(means) === "code" && !/^id$/i.test(means));
  if (!keyed.some(hasCode)) return "code";
  const named = headings.some(({ text, means = text }) => /^(?:error_?)?name$/i.test(means));
  return named || keyed.every(({ key }) => /^\d+$/.test(key?.text ?? "")) ? "" : "name";
}

/** Beside records that state their codes, the key of one that does not is its code. */
function withCodes(records: readonly KeyedRecord[]): readonly KeyedRecord[] {
  const codeOf = ({ fields }: KeyedRecord) =>
    fields.find(({ heading }) => usualKey(heading.means ?? heading.text) === "code");
  const stating = records.find((record) => {
    const { heading, value } = codeOf(record) ?? {};
    return value && !/^[45]\d\d$/.test(value.text) && (record.key === undefined || !/^id$/i.test(heading?.text ?? ""));
  });
  const heading = stating && codeOf(stating)?.heading;
  return records.map((record) =>
    heading && record.key && !codeOf(record)
      ? { ...record, fields: [{ heading, value: record.key }, ...record.fields] }
      : record,
  );
}

/** Lays records out as a table, with a column for each name of a member, and one for their keys. */
export function tableOfRecords(document: Document, listed: readonly KeyedRecord[]): Table | undefined {
  const records = withCodes(listed);
  const idOf = ({ text, means }: Cell) => (means === "" ? `:${text}` : `=${text.toLowerCase().replace(/[_ -]/g, "")}`);
  const columns = new Map<string, Cell>();
  for (const { heading } of records.flatMap(({ fields }) => fields)) {
    if (!columns.has(idOf(heading))) columns.set(idOf(heading), heading);
    if (columns.size <= MAX_COLUMNS) continue;
    const message = `the errors have more than ${MAX_COLUMNS} different members, so this is no list of errors`;
    document.error("too-large", heading.at, message, "keep only the errors in the file");
    return undefined;
  }
  const [first] = records;
  if (first === undefined) return undefined;
  const means = meaningOfKeys(records, [...columns.values()]);
  const withKey = <T>(key: T, others: T[]) => (means === undefined ? others : [key, ...others]);
  const rows = records.map(({ key, fields, at }) => {
    const values = new Map<string, Cell>();
    for (const { heading, value } of fields) {
      const earlier = values.get(idOf(heading));
      if (earlier === undefined) values.set(idOf(heading), value);
      else if (earlier.text !== value.text) {
        const message = `${key ? quote(key.text) : "this error"} has two values for ${quote(heading.text)}`;
        document.error("duplicate-key", value.at, message, "remove one", earlier.at);
      }
    }
    const empty = { text: "", at };
    return {
      cells: withKey<Cell>(
        key ?? empty,
        [...columns.keys()].map((id) => values.get(id) ?? empty),
      ),
      at,
    };
  });
  const keyHeading = { text: "(key)", at: first.at, means: means ?? "" };
  return { above: [], header: { cells: withKey<Cell>(keyHeading, [...columns.values()]), at: first.at }, rows };
}
