import type { DecodeOptions } from "../../runtimes/ts/index.js";
import { readBody } from "./body.js";
import type { Reading } from "./found.js";
import { findObjects } from "./objects.js";

const STATUS_LINE = /^(?:< | {0,8})(HTTP\/[\d.]+ (\d{3})(?: .*)?)$/;
const HEADER = /^(?:< | {0,8})([\w-]+):(.*)$/;
/** What `curl -v` says about the connection and the transfer. */
const CHATTER = /^(\* |[{}] \[\d+ bytes data\]$)/;
/** The progress meter has columns of fixed width, and other output may follow on its line. */
const METER = /^[ \d]{2}\d [ \d.kMGT]{41}( [-\d: dh]{8}){3} [ \d.kMGT]{5}\n?/gm;

/** Reads what `curl -i` or `curl -v` printed. The last response counts, since proxies and redirects come first. */
export function readHttpDump(text: string, options: DecodeOptions): Reading | undefined {
  const all = text.replace(METER, "").split("\n");
  const start = all.findLastIndex((line) => STATUS_LINE.test(line));
  const [, heading, digits] = STATUS_LINE.exec(all[start] ?? "") ?? [];
  if (heading === undefined) return undefined;
  const status = Number(digits);
  if (status < 400) return { found: [], problem: `the response has the status ${status}, which is no error` };

  const isVerbose = all[start]?.startsWith("<");
  const lines = all.slice(start + 1).filter((line) => !isVerbose || !CHATTER.test(line));
  const headers = new Map<string, string>();
  let count = 0;
  for (const line of lines) {
    const [, name, value = ""] = HEADER.exec(line) ?? [];
    if (name === undefined) break;
    const earlier = headers.get(name.toLowerCase());
    headers.set(name.toLowerCase(), earlier ? `${earlier}, ${value.trim()}` : value.trim());
    count++;
  }
  const rest = lines.slice(count).join("\n").replace(/^< ?$/m, "").trim();
  // A body without a final line break has the shell's next prompt right behind it.
  const { objects, problem } = /^(\[\s*)?\{/.test(rest) ? findObjects(rest) : { objects: [], problem: undefined };
  const error = readBody(objects[0]?.text ?? rest, { status, headers }, options);
  const note =
    objects.length === 0 && problem
      ? `The body is not whole JSON, so only the head was read: in the body, ${problem}.`
      : undefined;
  return { found: [{ error, heading: heading.trim(), note }] };
}
