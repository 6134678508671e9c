import { isUtf8 } from "node:buffer";
import type { Finding } from "../finding.js";

export interface Decoded {
  /** Absent where the bytes are not text. */
  readonly text: string | undefined;
  readonly findings: Finding[];
}

// Bytes 0x80 to 0x9f. Some versions of Node decode Windows-1252 as Latin-1, which has controls there.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
}

function utf16Order(bytes: Buffer): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  // Without a mark, the zero halves of ASCII characters show the order.
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0)) return undefined;
  const [even = 0, odd = 0] = [0, 1].map((side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < head.length / 16) return undefined;
  return odd > even ? "le" : "be";
}

export function placeOf(file: string, text: string, offset: number): Finding["place"] {
  const before = text.slice(0, offset).split(/\r\n?|\n/);
  const start = before.at(-1) ?? "";
  const lineText =
    start +
    text
      .slice(offset)
      .split(/[\r\n]/, 1)
      .join("");
  return { file, line: before.length, column: start.length + 1, length: 1, lineText };
}

/** Reads a user's file as its editor saved it: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Buffer, file: string): Decoded {
  const refuse = (message: string, place?: Finding["place"]): Decoded => ({
    text: undefined,
    findings: [{ severity: "error", rule: "encoding", message, remedy: "save the file as UTF-8", place }],
  });
  const accept = (text: string, ...findings: Finding[]): Decoded =>
    text.includes("\0")
      ? refuse(`${file} is not text in UTF-8 or UTF-16: it holds zero bytes`)
      : { text: text.replace(/^\ufeff+/, ""), findings };

  const order = utf16Order(bytes);
  if (order !== undefined) {
    if (bytes.length % 2 === 1) return refuse(`${file} is UTF-16 that ends in the middle of a character`);
    return accept((order === "be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le"));
  }
  const utf8 = bytes.toString("utf8");
  if (isUtf8(bytes)) return accept(utf8);
  // A valid sequence of several bytes is rarely chance: reading the file as a code page would garble it.
  if (/[\x80-\ufffc]/.test(utf8)) {
    return refuse("the file mixes UTF-8 with another encoding", placeOf(file, utf8, utf8.indexOf("\ufffd")));
  }
  const text = decodeWindows1252(bytes);
  return accept(text, {
    severity: "warning",
    rule: "encoding",
    message: "the file is not UTF-8, and is read as Windows-1252",
    remedy: "check this character, and save the file as UTF-8",
    place: placeOf(file, text, text.search(/[\x80-\uffff]/)),
  });
}
