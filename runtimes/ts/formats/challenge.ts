import { exceeds } from "../core/model/limits.js";

const MAX_BYTES = 16 * 1024;

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const QUOTED = String.raw`"((?:[^"\\]|\\.)*)"`;

// Each part of the header is a parameter, or else a bare word: a scheme, or the token68 that may follow one.
const PART = new RegExp(String.raw`([ \t,]*)(?:(${TOKEN})[ \t]*=[ \t]*(?:${QUOTED}|([^ \t,"=]+))|([^ \t,"]+))`, "gsy");

/**
 * The parameters of the first challenge of a scheme in `WWW-Authenticate` (RFC 9110, section 11.6.1), by their names in
 * lower case. Reading stops where the header stops making sense.
 */
export function parseChallenge(header: string, scheme: string): ReadonlyMap<string, string> | undefined {
  if (exceeds(header, MAX_BYTES)) return undefined;
  let parameters: Map<string, string> | undefined;
  for (const part of header.matchAll(PART)) {
    const [, gap = "", name, quoted, bare, word = ""] = part;
    if (name) parameters?.set(name.toLowerCase(), bare ?? quoted?.replace(/\\(.)/gs, "$1") ?? "");
    else if (part.index > 0 && !gap.includes(",")) continue;
    else if (parameters) break;
    else if (word.toLowerCase() === scheme.toLowerCase()) parameters = new Map();
  }
  return parameters;
}
