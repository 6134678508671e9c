import type { DecodeOptions } from "../../runtimes/ts/index.js";
import { readBase64, readGrpcTrailers } from "./binary.js";
import type { Reading } from "./found.js";
import { readHttpDump } from "./http-dump.js";
import { readJson } from "./json.js";

/** Finds the errors in pasted text, whatever tool printed it. */
export function readPaste(pasted: string, options: DecodeOptions): Reading {
  const text = pasted.trimStart();
  const error = readGrpcTrailers(text, options) ?? readBase64(text, options);
  if (error) return { found: [{ error }] };
  return readHttpDump(text, options) ?? readJson(pasted, options);
}
