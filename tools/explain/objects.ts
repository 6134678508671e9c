import { parseExactly } from "../../runtimes/ts/core/model/json-text.js";
import { isRecord } from "../../runtimes/ts/core/model/value.js";
import { describeJsonFault } from "./json-fault.js";

export interface JsonObject {
  readonly text: string;
  readonly value: Record<string, unknown>;
}

/**
 * The JSON objects in any text, also those in a quoted string, as logfmt writes them. A broken object is passed over
 * whole, so that a part of it is not taken for the error.
 */
export function findObjects(text: string): { objects: JsonObject[]; problem: string | undefined } {
  const objects: JsonObject[] = [];
  let problem: string | undefined;
  const opening = /\{\s*"|"\{\\"/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = endOfValue(text, match.index);
    const part = text.slice(match.index, end);
    const value = parse(part);
    if (isRecord(value)) objects.push({ text: part, value });
    else if (typeof value === "string") for (const inner of findObjects(value).objects) objects.push(inner);
    else problem ??= describeJsonFault(text, match.index, end);
    opening.lastIndex = end;
  }
  return { objects, problem };
}

/** Where the object or the string at `start` closes, or else where the next record of a log starts. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "\n" && (text[at + 1] === "{" || (inString && depth === 0))) return at;
    if (character === '"') inString = !inString;
    else if (inString) at += Number(character === "\\");
    else if (character === "{") depth++;
    else if (character === "}") depth--;
    if (!inString && depth === 0) return at + 1;
  }
  return text.length;
}

function parse(text: string): unknown {
  try {
    return parseExactly(text);
  } catch {
    return undefined;
  }
}
