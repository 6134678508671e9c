// Input past the limits, and what each answer must show.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { WireType } from "@bufbuild/protobuf/wire";
import { tagOf } from "../../runtimes/ts/formats/protobuf-fields.js";
import { unpackStatus } from "../../runtimes/ts/formats/rpc/messages.js";
import { readStatus } from "../../runtimes/ts/formats/rpc-status.js";
import { decode } from "../../runtimes/ts/index.js";
import { decodeBinary, ErrorDescriptionSchema } from "../../runtimes/ts/protobuf.js";

export interface Job {
  readonly action: string;
  readonly input: string;
  readonly size?: number;
  readonly accepts: (answer: Buffer) => boolean;
}

export const BODY = Buffer.concat([Buffer.from('{"message":"'), Buffer.alloc(1e8, "x"), Buffer.from('"}')]);

const { field } = ErrorDescriptionSchema;
const CODE_TAG = tagOf(field.code.number, WireType.LengthDelimited);
const DETAILS_TAG = tagOf(field.details.number, WireType.LengthDelimited);
const CAUSES_TAG = tagOf(field.causes.number, WireType.LengthDelimited);
const MILLION = 1e6;
const DEEP = 1e5;

/** What shows, for each action on an error, that it was cut. */
const IS_CUT: Record<string, Job["accepts"]> = {
  json: (answer) => decode(answer).truncated,
  binary: (answer) => decodeBinary(answer).truncated,
  grpc: (bytes) =>
    bytes.length < 7 * 1024 && readStatus({ code: unpackStatus(bytes)?.code ?? 0, message: "", bytes }).truncated,
  format: (answer) => answer.includes("truncated: true"),
  find: (answer) => `${answer}` === "root root",
};

/** Protobuf fields, each inside the one before, with these one-byte tags. */
function nestedFields(tags: number[]): Buffer {
  const bytes: number[] = [];
  for (const tag of tags.toReversed()) {
    const length: number[] = [];
    for (let rest = bytes.length; rest || !length.length; rest >>= 7)
      length.push((rest & 127) | (rest > 127 ? 128 : 0));
    bytes.push(...length.reverse(), tag);
  }
  return Buffer.from(bytes.reverse());
}

/** The jobs behind each row of the table. The files to decode are written into the folder. */
export function hardCases(folder: string, url: string): Record<string, Job[]> {
  let files = 0;
  const refused = (form: string, content: string | Buffer, limit: string): Job => {
    const input = join(folder, `input-${files++}`);
    writeFileSync(input, content);
    const says = new RegExp(`^UNREADABLE_ERROR: .*${limit}`);
    return { action: `decode-${form}`, input, accepts: (answer) => says.test(`${answer}`) };
  };
  const cut = (inputs: string[], size: number, ...more: string[]): Job[] =>
    Object.entries(IS_CUT)
      .filter(([action]) => ["json", "binary", "grpc", ...more].includes(action))
      .flatMap(([action, accepts]) => inputs.map((input) => ({ action, input, size, accepts })));
  const jsonCauses = (count: number) => `{"code":"A","causes":[${Array(count).fill("{}")}]}`;
  const binaryCauses = (count: number) => Buffer.alloc(2 * count, Buffer.from([CAUSES_TAG, 0]));
  // Struct.fields, the entry's value, and then Value.list_value and ListValue.values in turn.
  const valueTags = [DETAILS_TAG, 0x0a, 0x12, ...Array.from({ length: 2 * DEEP }, (_, at) => (at % 2 ? 0x0a : 0x32))];

  return {
    "Decode 100 MB": [refused("json", BODY, "1 MiB"), refused("binary", BODY, "1 MiB")],
    "Read a response of 100 MB": [
      { action: "fetch", input: url, accepts: (answer) => /1 MiB|truncated/.test(`${answer}`) },
    ],
    "Decode JSON nested 100,000 deep": [
      refused("json", `{"code":"A","details":{"a":${"[".repeat(DEEP)}${"]".repeat(DEEP)}}}`, "32 levels in a value"),
      refused("json", `${'{"causes":['.repeat(DEEP)}${"]}".repeat(DEEP)}`, "1 MiB"),
      refused("json", `${'{"code":"A","causes":['.repeat(40_000)}${"]}".repeat(40_000)}`, "64 levels of causes"),
    ],
    "Decode protobuf nested 100,000 deep": [
      refused("binary", nestedFields(Array(DEEP).fill(CAUSES_TAG)), "64 levels of causes"),
      refused("binary", nestedFields(valueTags), "32 levels in a value"),
    ],
    "Decode a million causes, or all that fit in 1 MiB": [
      refused("json", jsonCauses(MILLION), "1 MiB"),
      refused("binary", binaryCauses(MILLION), "1 MiB"),
      refused("json", jsonCauses(349_000).replace("{}", '{"code":"A"}'), "1000 errors"),
      refused("binary", Buffer.concat([Buffer.from([CODE_TAG, 1, 65]), binaryCauses(524_000)]), "1000 errors"),
    ],
    "Encode a million causes": cut(["causes"], MILLION, "format"),
    "Encode, print and search a chain of 100,000": cut(
      ["foreign-chain", "coded-chain", "wrapped-chain"],
      DEEP,
      "format",
      "find",
    ),
    "Causes that share a node at 100 levels": cut(["shared-causes", "shared-groups"], 100, "format", "find"),
    "Values that share a node at 30 levels": cut(["shared-values"], 30, "format"),
    "Encode a million details": cut(["details"], MILLION),
    "Encode a million violations and 999 causes": cut(["crowded"], MILLION),
    "Encode a message of 100 MB": cut(["message"], 1e8, "format"),
  };
}
