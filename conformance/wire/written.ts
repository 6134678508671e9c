// Reads what a testee wrote, and holds it to the rules that every written description follows.
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { packagePath } from "../../codegen/package-path.js";
import { differences } from "../differences.js";
import type { Form } from "../protocol.js";
import { isRecord, recordsOf } from "../record.js";
import { readBinary } from "./binary-form.js";

const MAX_BYTES = 1_048_576;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

const validate = new Ajv({ strict: false, validateFormats: false }).compile(
  JSON.parse(readFileSync(packagePath("schema/error-description.schema.json"), "utf8")),
);

/** How a payload, in Base64, departs from the expected description and from the protocol's general rules. */
export function writtenDifferences(expected: unknown, payload: unknown, form: Form): string[] {
  if (typeof payload !== "string") return ['the answer has no "payload"'];
  const bytes = Buffer.from(payload, "base64");
  if (bytes.length > MAX_BYTES) return [`the payload has ${bytes.length} bytes, which is past the limit of 1 MiB`];
  let description: Record<string, unknown>;
  try {
    description = form === "binary" ? readBinary(bytes) : readJson(bytes);
  } catch (error) {
    return [`the payload is not in the ${form} form: ${error instanceof Error ? error.message : error}`];
  }
  const found = differences(expected, description);
  if (found.length > 0 || form === "pip" || form === "pip4") return found;
  return [...causeDifferences(description, ""), ...schemaDifferences(description)];
}

function readJson(bytes: Buffer): Record<string, unknown> {
  const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  const value: unknown = JSON.parse(text);
  if (!isRecord(value)) throw new Error("it is not an object");
  for (const [token] of text.matchAll(STRING_OR_NUMBER)) {
    if (/^-?\d{16,}$/.test(token) && BigInt(token.replace("-", "")) > 2n ** 53n) {
      throw new Error(`${token} is beyond 2^53, and has no quotes, exponent or fraction`);
    }
  }
  return value;
}

function causeDifferences(description: Record<string, unknown>, path: string): string[] {
  const causes = recordsOf(description.causes);
  const [first] = causes;
  return [
    ...(description.cause === first?.message ? [] : [`${path}cause: expected the first cause's message, and no other`]),
    ...causes.flatMap((cause, at) => causeDifferences(cause, `${path}causes[${at}].`)),
  ];
}

function schemaDifferences(description: unknown): string[] {
  if (validate(description)) return [];
  return (validate.errors ?? []).map(
    (error) => `${error.instancePath || "the description"} ${error.message}, by error-description.schema.json`,
  );
}
