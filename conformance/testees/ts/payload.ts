import { type ApplicationError, decode, encode } from "errwire";
import { decodeBinary, encodeBinary } from "errwire/protobuf";
import type { Input, Output } from "../../protocol.js";
import { type Generated, lookUp } from "./generated.js";

export function read({ form, payload, catalogs }: Input, generated: Generated): ApplicationError {
  const options = { catalogs: catalogs.map((domain) => lookUp(generated.catalogs, domain)) };
  return (form === "binary" ? decodeBinary : decode)(Buffer.from(payload, "base64"), options);
}

export function write(error: unknown, { form, audience, stack }: Output): string {
  if (form === "binary") return Buffer.from(encodeBinary(error, { audience, stack })).toString("base64");
  const text = encode(error, { audience, stack, format: form === "json" ? "native" : form });
  return Buffer.from(text).toString("base64");
}
