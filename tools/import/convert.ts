import { extname } from "node:path";
import { compileCatalogs } from "../../catalog/compile.js";
import { type Finding, hasErrors, sortFindings } from "../../catalog/finding.js";
import type { Document } from "../../catalog/reader/document.js";
import { MAX_FILE_BYTES } from "../../catalog/reader/source.js";
import { count, quote } from "../../catalog/text/printable.js";
import { UsageError } from "../../catalog/usage-error.js";
import { type Choices, FILE_START } from "./draft.js";
import { encodingNamed } from "./encoding.js";
import { type Input, ofText, type Reader } from "./input.js";
import { isZip, kindOfBytes, kindOfName, kindOfText, reportKind } from "./other-kinds.js";
import { isDomain, type Preferences, settle } from "./settle.js";
import { sumUp } from "./sum-up.js";
import { writeCatalog } from "./write.js";

/** The flags that only some formats take, by their names in `Choices`. */
const FLAGS = { columns: "--column", tables: "--table", enums: "--enum" } as const;

interface Importer {
  /** As in `--from`. */
  readonly name: string;
  readonly extensions: readonly string[];
  readonly flags: readonly string[];
  load(): Promise<Reader>;
}

const loadData = async () => ofText((await import("./data/entries.js")).readData);

/** Every format. A new one is a folder beside this file, and a line here. Each loads its parser only when it is used. */
const importers: readonly Importer[] = [
  {
    name: "csv",
    extensions: [".csv", ".tsv", ".tab", ".txt"],
    flags: [FLAGS.columns],
    load: async () => ofText((await import("./csv/entries.js")).readCsv),
  },
  {
    name: "proto",
    extensions: [".proto"],
    flags: [FLAGS.enums],
    load: async () => ofText((await import("./proto/entries.js")).readProto),
  },
  {
    name: "conjure",
    extensions: [],
    flags: [],
    load: async () => ofText((await import("./conjure/entries.js")).readConjure),
  },
  {
    name: "markdown",
    extensions: [".md", ".markdown", ".mdx"],
    flags: [FLAGS.columns, FLAGS.tables],
    load: async () => ofText((await import("./markdown/entries.js")).readMarkdown),
  },
  { name: "json", extensions: [".json", ".jsonc"], flags: [FLAGS.columns], load: loadData },
  { name: "yaml", extensions: [".yml", ".yaml"], flags: [FLAGS.columns], load: loadData },
  {
    name: "properties",
    extensions: [".properties"],
    flags: [FLAGS.columns],
    load: async () => (await import("./properties/entries.js")).readBundle,
  },
  {
    name: "xlsx",
    extensions: [".xlsx", ".xlsm"],
    flags: [FLAGS.columns, FLAGS.tables],
    load: async () => (await import("./xlsx/entries.js")).readWorkbook,
  },
];

export interface ConvertOptions extends Choices, Preferences {
  readonly from?: string | undefined;
}

export interface Converted {
  readonly findings: readonly Finding[];
  /** Absent where a finding is an error. */
  readonly catalog?: { readonly text: string; readonly summary: string };
}

function importerFor({ file, bytes }: Input, options: ConvertOptions): Importer {
  const { from } = options;
  const asked = from?.toLowerCase();
  const importer = importers.find(({ name, extensions }) =>
    asked === undefined
      ? extensions.includes(extname(file).toLowerCase())
      : name === asked || extensions.includes(`.${asked}`),
  );
  const kind = kindOfBytes(bytes) ?? (importer === undefined && from === undefined ? kindOfName(file) : undefined);
  if (kind !== undefined) throw new UsageError(`${quote(file)} is ${kind.is}; ${kind.remedy}`);
  if (isZip(bytes) && importer?.name !== "xlsx") throw new UsageError(`${quote(file)} is a workbook; give --from xlsx`);
  if (importer === undefined) {
    const problem = from === undefined ? `the name ${quote(file)} tells no format` : `${quote(from)} is not a format`;
    throw new UsageError(`${problem}; give --from one of: ${importers.map(({ name }) => name).join(", ")}`);
  }
  for (const choice of ["columns", "tables", "enums"] as const) {
    if (!options[choice]?.length || importer.flags.includes(FLAGS[choice])) continue;
    const takers = importers.filter(({ flags }) => flags.includes(FLAGS[choice]));
    throw new UsageError(`${FLAGS[choice]} is for ${takers.map(({ extensions }) => extensions[0]).join(", ")} files`);
  }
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

/** Turns another system's error list into the text of a catalog. */
export async function convert(input: Input, options: ConvertOptions = {}): Promise<Converted> {
  if (options.domain !== undefined && !isDomain(options.domain)) {
    const rule = "start with a letter, and use at most 128 of A-Z a-z 0-9 _ . - (errwire is taken)";
    throw new UsageError(`${quote(options.domain)} cannot be a domain; ${rule}`);
  }
  const findings: Finding[] = [];
  const importer = importerFor(input, options);
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const read = await importer.load();
  const { document, draft } = (await read(input, { ...options, encoding }, findings)) ?? {};
  const failure = (): Converted => {
    // What a reader makes of a file of another kind would only mislead.
    const kind = document && kindOfText(document.text, importer.name);
    if (kind !== undefined && document !== undefined) {
      findings.length = 0;
      reportKind(document, kind);
    }
    // Advice on a catalog that is not written would only hide the errors.
    return { findings: sortFindings(findings.filter(({ severity }) => severity === "error")) };
  };
  if (document === undefined || draft === undefined) return failure();
  const settled = settle(document, draft, options);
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
