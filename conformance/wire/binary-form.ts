// The binary form through protobufjs, which shares no code with any runtime.
import { readFileSync } from "node:fs";
import protobuf from "protobufjs";
import { packagePath } from "../../codegen/package-path.js";
import { isRecord, mapValues, recordsOf } from "../record.js";

// protobufjs stops at 100 nested messages. 64 causes and 32 levels in a value need 161, and cases go past both.
protobuf.util.recursionLimit = 1000;
protobuf.Reader.recursionLimit = 1000;

const root = protobuf.Root.fromJSON(protobuf.common.get("google/protobuf/struct.proto") ?? {});
protobuf.parse(readFileSync(packagePath("schema/errwire/v1/error.proto"), "utf8"), root, { keepCase: true });
const messageType = root.lookupType("errwire.v1.ErrorDescription");

type Members = Record<string, unknown>;

export function writeBinary(description: Members): Uint8Array {
  return messageType.encode(toMessage(description)).finish();
}

/** Gives the description as its JSON form would. Throws where the bytes are no such message. */
export function readBinary(bytes: Uint8Array): Members {
  return fromMessage(messageType.toObject(messageType.decode(bytes), { longs: Number }));
}

function toMessage(description: Members): Members {
  const members = Object.entries(description);
  const isField = ([name]: [string, unknown]) => Object.hasOwn(messageType.fields, name);
  const unknown = members.filter((member) => !isField(member));
  const fields = Object.fromEntries(members.filter(isField));
  if (unknown.length > 0) fields.extensions = Object.fromEntries(unknown);
  return mapValues(fields, (value, name) => {
    if (name === "causes") return recordsOf(value).map(toMessage);
    return isRecord(value) ? toStruct(value) : value;
  });
}

function toStruct(record: Members): Members {
  return { fields: mapValues(record, toValue) };
}

function toValue(value: unknown): Members {
  if (Array.isArray(value)) return { listValue: { values: value.map(toValue) } };
  if (isRecord(value)) return { structValue: toStruct(value) };
  if (value === null) return { nullValue: 0 };
  if (typeof value === "boolean") return { boolValue: value };
  return typeof value === "number" ? { numberValue: value } : { stringValue: value };
}

function fromMessage(message: Members): Members {
  const { extensions, ...members } = mapValues(message, (value, name) => {
    if (name === "causes") return recordsOf(value).map(fromMessage);
    return isRecord(value) ? fromStruct(value) : value;
  });
  const unknown = isRecord(extensions) ? extensions : {};
  const misplaced = Object.keys(unknown).find(
    (name) => name !== "extensions" && Object.hasOwn(messageType.fields, name),
  );
  if (misplaced) throw new Error(`"${misplaced}" is a known member, and stands in extensions`);
  return { ...unknown, ...members };
}

function fromStruct({ fields }: Members): Members {
  return isRecord(fields) ? mapValues(fields, fromValue) : {};
}

function fromValue(value: unknown): unknown {
  if (!isRecord(value)) return null;
  if (isRecord(value.structValue)) return fromStruct(value.structValue);
  if (isRecord(value.listValue)) return recordsOf(value.listValue.values).map(fromValue);
  return value.stringValue ?? value.numberValue ?? value.boolValue ?? null;
}
