import { isRecord } from "../../runtimes/ts/core/model/value.js";
import type { Head } from "../../runtimes/ts/formats/foreign/draft.js";
import { readResponse } from "../../runtimes/ts/formats/read.js";
import { DESCRIPTION_TYPE } from "../../runtimes/ts/formats/rpc-status.js";
import type { ApplicationError, DecodeOptions } from "../../runtimes/ts/index.js";
import { readBase64 } from "./binary.js";
import { findObjects } from "./objects.js";

/** Reads a body as a client does, and also the binary description in a Connect error, which `fromResponse` passes over. */
export function readBody(text: string, head: Head, options: DecodeOptions): ApplicationError {
  const details = text.includes(DESCRIPTION_TYPE) ? findObjects(text).objects[0]?.value.details : undefined;
  const described = [details].flat().find((detail) => isRecord(detail) && detail.type === DESCRIPTION_TYPE);
  const whole = isRecord(described) && typeof described.value === "string" && readBase64(described.value, options);
  return whole || readResponse({ ...head, body: Buffer.from(text) }, options);
}
