import { isUtf8 } from "node:buffer";
import type { Finding } from "../../catalog/finding.js";
import { type Decoded, decodeText, decodeWindows1252, placeOf } from "../../catalog/text/decode.js";
import { quote } from "../../catalog/text/printable.js";
import { UsageError } from "../../catalog/usage-error.js";

/** What Windows and Python call the encodings that the Encoding Standard knows by another name. */
const ALIASES = new Map(
  Object.entries({
    cp932: "shift_jis",
    cp936: "gbk",
    cp949: "euc-kr",
    cp950: "big5",
    cp874: "windows-874",
    cp65001: "utf-8",
    "utf-8-sig": "utf-8",
    "latin-1": "latin1",
    utf16: "utf-16",
    utf16le: "utf-16le",
    utf16be: "utf-16be",
  }),
);
const COMMON = ["gbk", "shift_jis", "big5", "euc-kr", "windows-1251", "windows-1250", "windows-1252"];

/** The standard name of what `--encoding` says. */
export function encodingNamed(typed: string): string {
  const label = typed.trim().toLowerCase();
  for (const spelling of [label, label.replaceAll("_", "-"), `cp${label}`]) {
    try {
      return new TextDecoder(ALIASES.get(spelling) ?? spelling).encoding;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  throw new UsageError(`${quote(typed)} is not an encoding; use a name such as utf-8, ${COMMON.join(", ")}`);
}

/** What the encoding has no character for becomes U+FFFD. */
function decodeAs(bytes: Buffer, encoding: string): string {
  return encoding === "windows-1252" ? decodeWindows1252(bytes) : new TextDecoder(encoding).decode(bytes);
}

/** Western text has an accent here and there. Other scripts give long runs of them, or signs within words. */
function looksWestern(text: string): boolean {
  const runs = text.match(/[^\0-\x7f]+/g) ?? [];
  const length = (pieces: readonly string[]) => pieces.reduce((sum, piece) => sum + piece.length, 0);
  const long = runs.filter((run) => run.length > 3 && /\p{L}/u.test(run));
  return length(long) * 3 <= length(runs) && !/[\x80-\x9fƒ]|\p{L}[£¤¥¦§¨¬¯±³¶¸¹¼½¾¿]+\p{L}/u.test(text);
}

/** The first foreign words as each common encoding reads them, for the user to know theirs by. */
function readings(bytes: Buffer): string[] {
  return COMMON.flatMap((encoding) => {
    const text = decodeAs(bytes, encoding);
    const sample = /[A-Za-z]{0,12}[^\0-\x7f].{0,15}/u.exec(text)?.[0];
    return sample === undefined || /[\ufffd\x80-\x9f]/.test(text)
      ? []
      : `--encoding ${encoding} reads ${quote(sample)}`;
  });
}

function decodeStated(bytes: Buffer, file: string, encoding: string): Decoded {
  const text = decodeAs(bytes, encoding);
  const finding = (severity: Finding["severity"], offset: number, message: string, remedy: string): Finding[] => [
    { severity, rule: "encoding", message, remedy, place: placeOf(file, text, offset) },
  ];
  const fault = text.search(encoding === "utf-8" && isUtf8(bytes) ? /\0/ : /[\0\ufffd]/);
  if (fault !== -1) {
    return {
      text: undefined,
      findings: finding("error", fault, `this is not text in ${encoding}`, "check --encoding"),
    };
  }
  const foreign = text.search(/[^\0-\x7f]/);
  if (encoding.startsWith("utf-") || foreign === -1 || !isUtf8(bytes)) return { text, findings: [] };
  const message = `the file is valid UTF-8, and is read as ${encoding}`;
  return { text, findings: finding("warning", foreign, message, "check this character, or leave --encoding out") };
}

/** Decodes a list as `--encoding` says, or else as a catalog is, unless that would garble it. A byte-order mark wins. */
export function decodeList(bytes: Buffer, file: string, encoding: string | undefined): Decoded {
  const marked = /^(?:efbbbf|fffe|feff)/.test(bytes.toString("hex", 0, 3));
  if (encoding !== undefined && !marked) return decodeStated(bytes, file, encoding);
  const decoded = decodeText(bytes, file);
  const [finding] = decoded.findings;
  if (finding?.place === undefined || marked) return decoded;
  if (decoded.text !== undefined && looksWestern(decoded.text)) {
    return { ...decoded, findings: [{ ...finding, remedy: "check this character; if it is wrong, give --encoding" }] };
  }
  const utf8 = bytes.toString("utf8");
  // Pairs of bytes in GBK and its like are often valid UTF-8 by chance.
  const isMixed = (utf8.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 3 * (utf8.match(/\ufffd/g)?.length ?? 0);
  const message = isMixed
    ? finding.message
    : ["the file is not UTF-8, and does not tell its encoding", ...readings(bytes)].join("\n");
  const remedy = "name its encoding with --encoding, or save it as UTF-8";
  return { text: undefined, findings: [{ ...finding, severity: "error", message, remedy }] };
}
