// The HTTP of a case: the response that a testee is given, the request that it answers, and its answer.
import { differences } from "../differences.js";
import type { Answer, Audience, Exchange, HeaderLines, ResponseInput } from "../protocol.js";
import { isRecord } from "../record.js";
import { breakMarks } from "./write-payload.js";

type Members = Record<string, unknown>;

function refuseOthers(rest: Members, of: string): void {
  const [key] = Object.keys(rest);
  if (key) throw new Error(`its ${of} has the unknown key "${key}"`);
}

function linesOf(headers: unknown): HeaderLines {
  const entries = Object.entries(isRecord(headers) ? headers : {});
  return entries.flatMap(([name, lines]) => [lines].flat().map((line) => [name, String(line)] as const));
}

/** A body that is no text is sent as its JSON. */
export function writeResponse({ status, headers, body = "", ...rest }: Members): Omit<ResponseInput, "catalogs"> {
  refuseOthers(rest, "response");
  const bytes = breakMarks(Buffer.from(typeof body === "string" ? body : JSON.stringify(body)));
  return { status: Number(status), headers: linesOf(headers), payload: bytes.toString("base64") };
}

export function exchangeOf(request: Members | undefined, options: Members | undefined, audience: Audience): Exchange {
  const { method = "GET", path = "/", headers, ...restOfRequest } = request ?? {};
  const { format, forward = [], ...restOfOptions } = options ?? {};
  refuseOthers({ ...restOfRequest, ...restOfOptions }, "request or its options");
  return {
    request: { method: String(method), path: String(path), headers: linesOf(headers) },
    options: {
      audience,
      forward: [forward].flat().map(String),
      ...(format !== undefined && { format: String(format) }),
    },
  };
}

/** The answer with its headers by their names in lower case, and its body parsed. The length is the server's business. */
export function readAnswer({ status, headers, payload }: Answer): Members {
  const lines = new Map<string, string[]>();
  for (const line of Array.isArray(headers) ? headers : []) {
    const [name = "", value = ""] = [line].flat().map(String);
    lines.set(name.toLowerCase(), [...(lines.get(name.toLowerCase()) ?? []), value.trim()]);
  }
  lines.delete("content-length");
  const text = new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(String(payload), "base64"));
  const joined = [...lines].map(([name, values]) => [name, values.join(", ")]);
  return { status, headers: Object.fromEntries(joined), body: JSON.parse(text) };
}

/** What a case leaves out of the status, the headers and the body is free. */
export function responseDifferences(expected: unknown, answer: Answer): string[] {
  if (typeof answer.payload !== "string") return ['the answer has no "payload"'];
  try {
    return differences({ status: "$any", headers: "$any", body: "$any", ...Object(expected) }, readAnswer(answer));
  } catch (error) {
    return [`the body is not JSON: ${error instanceof Error ? error.message : error}`];
  }
}
