import { extname } from "node:path";
import { compileCatalogs } from "../../catalog/compile.js";
import { type Finding, hasErrors, sortFindings } from "../../catalog/finding.js";
import { Document } from "../../catalog/reader/document.js";
import { MAX_FILE_BYTES, type Source } from "../../catalog/reader/source.js";
import { count, quote } from "../../catalog/text/printable.js";
import { UsageError } from "../../catalog/usage-error.js";
import { type Choices, type Draft, FILE_START } from "./draft.js";
import { isDomain, settle } from "./settle.js";
import { sumUp } from "./sum-up.js";
import { writeCatalog } from "./write.js";

interface Importer {
  /** As in `--from`. */
  readonly name: string;
  readonly extensions: readonly string[];
  /** The reader gives nothing where it reports that the file cannot be read. */
  load(): Promise<(document: Document, choices: Choices) => Draft | undefined>;
}

/** Every format. A new one is a folder beside this file, and a line here. Each loads its parser only when it is used. */
const importers: readonly Importer[] = [
  {
    name: "csv",
    extensions: [".csv", ".tsv", ".tab", ".txt"],
    load: async () => (await import("./csv/entries.js")).readSpreadsheet,
  },
  { name: "proto", extensions: [".proto"], load: async () => (await import("./proto/entries.js")).readProto },
  {
    name: "conjure",
    extensions: [".yml", ".yaml"],
    load: async () => (await import("./conjure/entries.js")).readConjure,
  },
];

export interface ConvertOptions extends Choices {
  readonly from?: string | undefined;
  readonly domain?: string | undefined;
}

export interface Converted {
  readonly findings: readonly Finding[];
  /** Absent where a finding is an error. */
  readonly catalog?: { readonly text: string; readonly summary: string };
}

function importerFor(file: string, { from, columns, enums }: ConvertOptions): Importer {
  const importer = importers.find(({ name, extensions }) =>
    from === undefined ? extensions.includes(extname(file).toLowerCase()) : name === from.toLowerCase(),
  );
  if (importer === undefined) {
    const problem = from === undefined ? `the name ${quote(file)} tells no format` : `${quote(from)} is not a format`;
    throw new UsageError(`${problem}; give --from one of: ${importers.map(({ name }) => name).join(", ")}`);
  }
  if (columns?.length && importer.name !== "csv") throw new UsageError("--column is for CSV and TSV files");
  if (enums?.length && importer.name !== "proto") throw new UsageError("--enum is for .proto files");
  return importer;
}

/** Holds the text to what `lint` asks, so that no catalog is handed over that the next command refuses. */
function checkResult(document: Document, text: string): void {
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) {
    document.error("too-large", FILE_START, "the catalog would be larger than the limit of 16 MiB", "split this file");
    return;
  }
  for (const { severity, message, remedy } of compileCatalogs([{ file: "catalog", text }]).findings) {
    if (severity === "error") document.error("not-importable", FILE_START, `in the catalog, ${message}`, remedy);
  }
}

/** Turns the text of another system's error list into the text of a catalog. */
export async function convert(source: Source, options: ConvertOptions = {}): Promise<Converted> {
  if (options.domain !== undefined && !isDomain(options.domain)) {
    const rule = "start with a letter, and use at most 128 of A-Z a-z 0-9 _ . - (errwire is taken)";
    throw new UsageError(`${quote(options.domain)} cannot be a domain; ${rule}`);
  }
  const findings: Finding[] = [];
  // Advice on a catalog that is not written would only hide the errors.
  const failure = () => ({ findings: sortFindings(findings.filter(({ severity }) => severity === "error")) });
  const document = new Document(source, findings);
  const read = await importerFor(source.file, options).load();
  const draft = read(document, options);
  if (draft === undefined) return failure();
  const settled = settle(document, draft, options.domain);
  if (hasErrors(findings)) return failure();
  if (settled.entries.length === 0) {
    document.error("nothing-to-import", FILE_START, "the file declares no error");
    return { findings: sortFindings(findings) };
  }
  const text = writeCatalog(settled);
  checkResult(document, text);
  if (hasErrors(findings)) return failure();
  const imported = `Imported ${count(settled.entries.length, "code")} into the domain ${settled.domain}.`;
  const summary = [draft.reading, imported].filter(Boolean).join("\n");
  return { findings: sumUp(sortFindings(findings)), catalog: { text, summary } };
}
