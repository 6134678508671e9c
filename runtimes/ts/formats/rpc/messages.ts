// google.rpc.Status and its details as bytes. A table stands in for generated code, which would bring protobuf's
// reflection into every browser that reads a response.
import { BinaryReader, BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { isRecord, ownValue, setOwn } from "../../core/model/value.js";
import { parseDuration } from "../duration.js";
import type { Field } from "../foreign/rules.js";
import { rpcMessages } from "../gen/rpc.js";
import { readFields, tagOf } from "../protobuf-fields.js";
import { type Detail, TYPE_URL_PREFIX, typeNameOf } from "./details.js";

type Layout = readonly Field[];

const ENTRY: Layout = [
  { name: "key", type: "text" },
  { name: "value", type: "text" },
];
const DURATION: Layout = [
  { name: "seconds", type: "int" },
  { name: "nanos", type: "int" },
];
const { "google.rpc.Status": STATUS = [], ...DETAILS } = rpcMessages;

/** A detail as a `google.protobuf.Any` holds it. */
export interface PackedDetail {
  readonly typeName: string;
  readonly value: Uint8Array;
}

export interface Status {
  readonly code: number;
  readonly message: string;
  readonly details: readonly PackedDetail[];
}

export function packDetail({ typeName, fields }: Detail): PackedDetail {
  return { typeName, value: writeMessage(new BinaryWriter(), fields, ownValue(DETAILS, typeName) ?? []).finish() };
}

/** Leaves out details of other types, and those that cannot be read. */
export function unpackDetails(details: readonly PackedDetail[]): Detail[] {
  return details.flatMap(({ typeName, value }) => {
    const layout = ownValue(DETAILS, typeName);
    const fields = layout && readBytes(value, layout);
    return fields ? [{ typeName, fields }] : [];
  });
}

export function packStatus({ code, message, details }: Status): Uint8Array {
  const anys = details.map(({ typeName, value }) => ({ typeUrl: TYPE_URL_PREFIX + typeName, value }));
  return writeMessage(new BinaryWriter(), { code, message, details: anys }, STATUS).finish();
}

/** Gives nothing for bytes that are no protobuf message. */
export function unpackStatus(bytes: Uint8Array): Status | undefined {
  const status = readBytes(bytes, STATUS);
  if (!status) return undefined;
  const details = [status.details].flat().filter(isRecord);
  return {
    code: Number(status.code ?? 0),
    message: `${status.message ?? ""}`,
    details: details.map(({ typeUrl = "", value }) => ({
      typeName: typeNameOf(`${typeUrl}`),
      value: value instanceof Uint8Array ? value : new Uint8Array(),
    })),
  };
}

function tagAt(index: number, kind: Field["type"] | undefined): number {
  return tagOf(index + 1, kind === "int" ? WireType.Varint : WireType.LengthDelimited);
}

function writeMessage(writer: BinaryWriter, message: Record<string, unknown>, layout: Layout): BinaryWriter {
  for (const [index, { name, type: kind, fields }] of layout.entries()) {
    const value = message[name];
    if (!value) continue;
    const tagged = () => writer.uint32(tagAt(index, kind));
    const nest = (item: Record<string, unknown>, inner: Layout) => writeMessage(tagged().fork(), item, inner).join();
    if (kind === "duration") {
      const delay = parseDuration(`${value}`) ?? 0;
      nest({ seconds: Math.floor(delay / 1000), nanos: (delay % 1000) * 1e6 }, DURATION);
    } else if (kind === "map") for (const [key, text] of Object.entries(value)) nest({ key, value: text }, ENTRY);
    else if (fields) for (const item of [value].flat().filter(isRecord)) nest(item, fields);
    else if (typeof value === "number") tagged().int64(value);
    else if (value instanceof Uint8Array) tagged().bytes(value);
    else tagged().string(`${value}`);
  }
  return writer;
}

// A leading U+FEFF is text here, not a byte-order mark.
const decodeUtf8 = (bytes: Uint8Array): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

function readBytes(bytes: Uint8Array, layout: Layout): Record<string, unknown> | undefined {
  try {
    return readMessage(new BinaryReader(bytes, decodeUtf8), bytes.length, layout);
  } catch {
    return undefined;
  }
}

function readMessage(reader: BinaryReader, length: number, layout: Layout): Record<string, unknown> {
  const message: Record<string, unknown> = {};
  const nested = (inner: Layout) => readMessage(reader, reader.uint32(), inner);
  readFields(reader, length, (tag) => {
    const index = (tag >>> 3) - 1;
    const { name, type: kind, fields = [] } = layout[index] ?? {};
    if (!name || tag !== tagAt(index, kind)) return;
    const earlier = message[name];
    if (kind === "text") message[name] = reader.string();
    else if (kind === "int") message[name] = Number(reader.int64());
    else if (kind === "bytes") message[name] = reader.bytes();
    else if (kind === "duration") {
      const { seconds = 0, nanos = 0 } = nested(DURATION);
      message[name] = `${seconds}.${`${nanos}`.padStart(9, "0")}s`;
    } else if (kind === "map") {
      const { key = "", value = "" } = nested(ENTRY);
      const map = isRecord(earlier) ? earlier : {};
      setOwn(map, `${key}`, value);
      message[name] = map;
    } else {
      const list = Array.isArray(earlier) ? earlier : [];
      list.push(kind === "strings" ? reader.string() : nested(fields));
      message[name] = list;
    }
  });
  return message;
}
