import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { BinaryReader, BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import type { ApplicationError } from "../core/errors/application-error.js";
import type { ErrorDescription } from "../core/model/description.js";
import * as limits from "../core/model/limits.js";
import { MEMBERS } from "../core/model/members.js";
import { isRecord, setOwn } from "../core/model/value.js";
import { type DecodeOptions, restore, unreadable } from "../core/read/restore.js";
import { type DescribeOptions, describe } from "../core/write/describe.js";
import { shed } from "../core/write/shed.js";
import { ErrorDescriptionSchema, ViolationSchema } from "../gen/errwire/v1/error_pb.js";
import { readFields, tagOf } from "./protobuf-fields.js";
import { readStruct, writeStruct } from "./struct.js";

/** Writes any thrown value as an `errwire.v1.ErrorDescription`. It never throws, and what it writes always decodes. */
export function encodeBinary(error: unknown, options?: DescribeOptions): Uint8Array {
  return describe(error, options, (description) =>
    shed(description, writeBinary, (bytes) => bytes.length <= limits.MAX_BYTES, limits.MAX_BYTES),
  );
}

/** Restores an error from its binary form. It never throws: what cannot be read gives `UnreadableError`. */
export function decodeBinary(input: Uint8Array | ArrayBuffer, options?: DecodeOptions): ApplicationError {
  try {
    if (input.byteLength > limits.MAX_BYTES) return unreadable(limits.TOO_LARGE);
    const reader = new BinaryReader(ArrayBuffer.isView(input) ? input : new Uint8Array(input), decodeUtf8);
    return restore(readMessage(reader, input.byteLength, DESCRIPTION, 0), options);
  } catch (thrown) {
    return unreadable(thrown instanceof limits.Refusal ? thrown.reason : "it is not a protobuf message");
  }
}

// The field numbers come from the compiled .proto. Its reflection is passed over, because going straight between
// bytes and plain data is faster, and refuses a deep message before it overflows the stack.
interface Layout {
  readonly byName: ReadonlyMap<string, DescField>;
  readonly byTag: ReadonlyMap<number, DescField>;
}

function tagOfField(field: DescField): number {
  return tagOf(
    field.number,
    field.message || field.scalar === ScalarType.STRING ? WireType.LengthDelimited : WireType.Varint,
  );
}

function layoutOf({ fields }: DescMessage): Layout {
  return {
    byName: new Map(fields.map((field) => [field.name, field])),
    byTag: new Map(fields.map((field) => [tagOfField(field), field])),
  };
}

const DESCRIPTION = layoutOf(ErrorDescriptionSchema);
const VIOLATION = layoutOf(ViolationSchema);
const EXTENSIONS = ErrorDescriptionSchema.field.extensions;

// A leading U+FEFF is text here, not a byte-order mark.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const decodeUtf8 = (bytes: Uint8Array): string => decoder.decode(bytes);

export function writeBinary(description: ErrorDescription): Uint8Array {
  return writeMessage(new BinaryWriter(), description, DESCRIPTION).finish();
}

function writeMessage(writer: BinaryWriter, message: Record<string, unknown>, layout: Layout): BinaryWriter {
  let extensions: Record<string, unknown> | undefined;
  for (const key of Object.keys(message)) {
    const field = layout.byName.get(key);
    const value = message[key];
    if (!field || field === EXTENSIONS) {
      extensions ??= {};
      setOwn(extensions, key, value);
    } else if (Array.isArray(value)) for (const item of value) writeField(writer, field, item);
    else writeField(writer, field, value);
  }
  if (extensions) writeField(writer, EXTENSIONS, extensions);
  return writer;
}

function writeField(writer: BinaryWriter, field: DescField, value: unknown): void {
  writer.uint32(tagOfField(field));
  if (typeof value === "string") writer.string(value);
  else if (typeof value === "boolean") writer.bool(value);
  else if (typeof value === "number") value < 2 ** 31 ? writer.uint32(value) : writer.int64(BigInt(value));
  else if (!isRecord(value)) throw new TypeError(`${field.name} has no binary form`);
  else if (field.fieldKind !== "list") writeStruct(writer, value);
  else writeMessage(writer.fork(), value, field.name === "causes" ? DESCRIPTION : VIOLATION).join();
}

function readMessage(reader: BinaryReader, length: number, layout: Layout, level: number): Record<string, unknown> {
  if (layout === DESCRIPTION && level > limits.MAX_LEVELS) throw new limits.Refusal(limits.TOO_MANY_LEVELS);
  const message: Record<string, unknown> = {};
  let extensions: Record<string, unknown> | undefined;
  readFields(reader, length, (tag) => {
    const field = layout.byTag.get(tag);
    if (!field) return;
    const earlier = message[field.name];
    if (field === EXTENSIONS) extensions = readStruct(reader, extensions);
    else if (field.fieldKind === "message") message[field.name] = readStruct(reader, earlier);
    else if (field.fieldKind !== "list") message[field.name] = readField(reader, field, level);
    else if (Array.isArray(earlier)) earlier.push(readField(reader, field, level));
    else message[field.name] = [readField(reader, field, level)];
  });
  for (const [key, value] of Object.entries(extensions ?? {})) if (!MEMBERS.has(key)) setOwn(message, key, value);
  return message;
}

function readField(reader: BinaryReader, field: DescField, level: number): unknown {
  switch (field.scalar) {
    case ScalarType.STRING:
      return reader.string();
    case ScalarType.BOOL:
      return reader.bool();
    case ScalarType.INT32:
      return reader.int32();
    case ScalarType.INT64: {
      const value = BigInt(reader.int64());
      return value > limits.MAX_INTEGER || value < -limits.MAX_INTEGER ? `${value}` : Number(value);
    }
    default:
      return readMessage(reader, reader.uint32(), field.name === "causes" ? DESCRIPTION : VIOLATION, level + 1);
  }
}
