// google.protobuf.Struct, read and written without the generated classes, which cannot bound the depth or keep
// a key named `__proto__`.
import { type BinaryReader, type BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { MAX_VALUE_LEVELS, Refusal, VALUE_TOO_DEEP } from "../core/model/limits.js";
import { isRecord, setOwn } from "../core/model/value.js";
import { readFields, tagOf } from "./protobuf-fields.js";

const { Varint, Bit64, LengthDelimited } = WireType;

const ENTRY = tagOf(1, LengthDelimited);
const KEY = tagOf(1, LengthDelimited);
const VALUE = tagOf(2, LengthDelimited);
const ITEM = tagOf(1, LengthDelimited);
const NULL = tagOf(1, Varint);
const NUMBER = tagOf(2, Bit64);
const STRING = tagOf(3, LengthDelimited);
const BOOLEAN = tagOf(4, Varint);
const STRUCT = tagOf(5, LengthDelimited);
const LIST = tagOf(6, LengthDelimited);

/** Writes the length and the entries. The tag is the caller's. */
export function writeStruct(writer: BinaryWriter, record: Record<string, unknown>): void {
  writer.fork();
  for (const key of Object.keys(record)) {
    writeValue(writer.uint32(ENTRY).fork().uint32(KEY).string(key).uint32(VALUE), record[key]);
    writer.join();
  }
  writer.join();
}

function writeValue(writer: BinaryWriter, value: unknown): void {
  writer.fork();
  if (typeof value === "string") writer.uint32(STRING).string(value);
  else if (typeof value === "number") writer.uint32(NUMBER).double(value);
  else if (typeof value === "boolean") writer.uint32(BOOLEAN).bool(value);
  else if (isRecord(value)) writeStruct(writer.uint32(STRUCT), value);
  else if (Array.isArray(value)) {
    writer.uint32(LIST).fork();
    for (const item of value) writeValue(writer.uint32(ITEM), item);
    writer.join();
  } else writer.uint32(NULL).uint32(0);
  writer.join();
}

/** Adds to `earlier`, since protobuf merges a message that comes twice. */
export function readStruct(reader: BinaryReader, earlier: unknown, level = 1): Record<string, unknown> {
  if (level > MAX_VALUE_LEVELS) throw new Refusal(VALUE_TOO_DEEP);
  const record = isRecord(earlier) ? earlier : {};
  readFields(reader, reader.uint32(), (tag) => {
    if (tag !== ENTRY) return;
    let key = "";
    let value: unknown = null;
    readFields(reader, reader.uint32(), (part) => {
      if (part === KEY) key = reader.string();
      else if (part === VALUE) value = readValue(reader, value, level);
    });
    setOwn(record, key, value);
  });
  return record;
}

function readValue(reader: BinaryReader, earlier: unknown, level: number): unknown {
  let value = earlier;
  readFields(reader, reader.uint32(), (tag) => {
    if (tag === STRING) value = reader.string();
    else if (tag === NUMBER) value = reader.double();
    else if (tag === BOOLEAN) value = reader.bool();
    else if (tag === STRUCT) value = readStruct(reader, value, level + 1);
    else if (tag === LIST) value = readList(reader, value, level + 1);
    else if (tag === NULL) value = null;
  });
  return value;
}

function readList(reader: BinaryReader, earlier: unknown, level: number): unknown[] {
  if (level > MAX_VALUE_LEVELS) throw new Refusal(VALUE_TOO_DEEP);
  const list = Array.isArray(earlier) ? earlier : [];
  readFields(reader, reader.uint32(), (tag) => {
    if (tag === ITEM) list.push(readValue(reader, null, level));
  });
  return list;
}
