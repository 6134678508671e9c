import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import type { Completer } from "../expected.js";
import { isRecord, recordsOf } from "../record.js";
import { breakMarks, writePayload } from "./write-payload.js";

type Members = Record<string, unknown>;

/** A message from its fields by number. A list repeats its field, and an object is a message. */
function writeMessage(fields: Members): Buffer {
  const writer = new BinaryWriter();
  for (const [number, values] of Object.entries(fields)) {
    for (const value of [values ?? []].flat()) {
      if (typeof value === "number") writer.tag(Number(number), WireType.Varint).int64(value);
      else writer.tag(Number(number), WireType.LengthDelimited).bytes(bytesOf(value));
    }
  }
  return Buffer.from(writer.finish());
}

function bytesOf(value: unknown): Buffer {
  if (Buffer.isBuffer(value)) return value;
  if (!isRecord(value)) return breakMarks(Buffer.from(String(value)));
  return typeof value.hex === "string" ? Buffer.from(value.hex.replaceAll(" ", ""), "hex") : writeMessage(value);
}

/** The bytes of a `google.rpc.Status`, written by no runtime. Each detail has its type's name as its only key. */
export function writeStatus({ code, message, details, hex }: Members, complete: Completer): Buffer {
  if (hex !== undefined) return bytesOf({ hex });
  const anys = recordsOf(details).flatMap((detail) =>
    Object.entries(detail).map(([type, value]) => ({
      1: `type.googleapis.com/${type}`,
      2: isRecord(value) && value.is ? writePayload(complete(value, "given"), "binary") : value,
    })),
  );
  return writeMessage({ 1: code, 2: message, 3: anys });
}
