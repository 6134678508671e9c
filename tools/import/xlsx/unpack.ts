import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { fromBufferPromise } from "yauzl";
import { MAX_FILE_BYTES } from "../../../catalog/reader/source.js";

const MAX_PARTS = 10_000;

/** zlib.crc32 is newer than the oldest Node that the command runs on, and gzip ends in the same sum. */
function checksum(bytes: Buffer): number {
  const packed = gzipSync(bytes, { level: 0 });
  return packed.readUInt32LE(packed.length - 8);
}

/** SheetJS makes a cell of each place that a link covers, which can be a million for one line. */
function withoutLinks(part: Buffer): Buffer {
  const text = part.toString("latin1");
  return Buffer.from(text.replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, ""), "latin1");
}

/**
 * Gives the workbook with its parts checked and stored without compression, or nothing where they pass the size limit.
 * SheetJS trusts the sizes that an archive states. yauzl stops at the first byte beyond one. Throws for a damaged file.
 */
export async function unpack(bytes: Buffer): Promise<Uint8Array | undefined> {
  const archive = await fromBufferPromise(bytes, { lazyEntries: true, validateEntrySizes: true });
  if (archive.entryCount > MAX_PARTS) return undefined;
  const parts = new Map<string, Buffer>();
  let size = 0;
  for await (const entry of archive.eachEntry()) {
    const name = entry.fileName;
    size += entry.uncompressedSize;
    if (size > MAX_FILE_BYTES) return undefined;
    if (name.endsWith("/")) continue;
    const part = await buffer(await archive.openReadStreamPromise(entry));
    if (checksum(part) !== entry.crc32) throw new Error(`the checksum of ${name} is wrong`);
    // SheetJS takes a sheet that is cut short for an empty one.
    const isSheet = /^xl\/worksheets\/[^/]+\.xml$/i.test(name);
    if (isSheet && !/worksheet[^<]*>\s*$/.test(part.subarray(-200).toString("latin1").replaceAll("\0", ""))) {
      throw new Error(`${name} is cut short`);
    }
    parts.set(name, /\.xml$/i.test(name) ? withoutLinks(part) : part);
  }
  return zipSync(Object.fromEntries(parts), { level: 0 });
}
