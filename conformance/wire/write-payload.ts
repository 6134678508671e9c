import type { Input } from "../protocol.js";
import { writeBinary } from "./binary-form.js";

const BROKEN_MARK = Buffer.from("\uE000");
// Three bytes of a four-byte character: one maximal ill-formed sequence, and as long as the mark that it replaces.
const ILL_FORMED = Buffer.from([0xf0, 0x90, 0x80]);

/** The description in one form. With `size`, its `hint` is padded until the payload has exactly that many bytes. */
export function writePayload(description: Record<string, unknown>, form: Input["form"], size?: number): Buffer {
  const write = (members: Record<string, unknown>) =>
    form === "json" ? Buffer.from(JSON.stringify(members)) : Buffer.from(writeBinary(members));
  if (size === undefined) return breakMarks(write(description));
  const padded = (length: number) => write({ ...description, hint: "x".repeat(length) });
  return padded(size - (padded(size).length - size));
}

/** Makes each U+E000 ill-formed, in place. */
export function breakMarks(bytes: Buffer): Buffer {
  for (let at = bytes.indexOf(BROKEN_MARK); at >= 0; at = bytes.indexOf(BROKEN_MARK, at)) ILL_FORMED.copy(bytes, at);
  return bytes;
}
