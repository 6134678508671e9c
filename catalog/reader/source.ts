import { closeSync, openSync, readSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { Finding } from "../finding.js";
import { systemReason } from "../system-error.js";
import { decodeText } from "../text/decode.js";

/** The text of a user's file, from a disk or from anywhere else. */
export interface Source {
  /** What findings call it. */
  readonly file: string;
  readonly text: string;
}

/** Room for about 70,000 errors. */
export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** The path as the user would type it in `cwd`. */
export function displayPath(path: string, cwd: string = process.cwd()): string {
  const absolute = resolve(cwd, path);
  const near = relative(cwd, absolute) || ".";
  return (near.length <= absolute.length ? near : absolute).replaceAll(sep, "/");
}

/** Reads in pieces, since a pipe does not tell its size. */
function readWithinLimit(path: string): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const pieces: Buffer[] = [];
    for (let total = 0; total <= MAX_FILE_BYTES; ) {
      const piece = Buffer.allocUnsafe(64 * 1024);
      const length = readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a user's file. What goes wrong is added to `findings`. */
export function readBytes(path: string, cwd: string, findings: Finding[]): Buffer | undefined {
  const file = displayPath(path, cwd);
  let bytes: Buffer | undefined;
  try {
    bytes = readWithinLimit(resolve(cwd, path));
  } catch (error) {
    findings.push({
      severity: "error",
      rule: "unreadable-file",
      message: `${file} cannot be read: ${systemReason(error)}`,
    });
    return undefined;
  }
  if (bytes === undefined) {
    const message = `${file} is larger than the limit of 16 MiB`;
    findings.push({
      severity: "error",
      rule: "too-large",
      message,
      remedy: "split it: several files may share a domain",
    });
  }
  return bytes;
}

/** Reads and decodes a user's file. What goes wrong is added to `findings`. */
export function readSource(path: string, cwd: string, findings: Finding[]): Source | undefined {
  const bytes = readBytes(path, cwd, findings);
  if (bytes === undefined) return undefined;
  const file = displayPath(path, cwd);
  const decoded = decodeText(bytes, file);
  findings.push(...decoded.findings);
  return decoded.text === undefined ? undefined : { file, text: decoded.text };
}
