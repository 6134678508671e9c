import type { ErrorDescription } from "../model/description.js";
import { type DescribeOptions, describe } from "./describe.js";
import { fitJson, writeJson, writeNative } from "./json.js";
import { toPip } from "./pip.js";
import { writeReadyMade } from "./ready-made.js";

export interface EncodeOptions extends DescribeOptions {
  /** `pip` and `pip4` are for Pip.Services 3 and 4. The default is `native`. */
  readonly format?: "native" | "pip" | "pip4" | undefined;
}

/** Writes any thrown value as JSON text. It never throws, and what it writes always decodes. */
export function encode(error: unknown, options?: EncodeOptions): string {
  const format = options?.format;
  if (format === "pip" || format === "pip4") {
    return describe(error, options, (description) => writeJson(description, (it) => toPip(it, format)));
  }
  return writeReadyMade(error, options) ?? describe(error, options, writeNative);
}

/** Like `encode`, but gives the plain object, to embed in JSON of your own. */
export function toDescription(error: unknown, options?: DescribeOptions): ErrorDescription {
  return describe(error, options, fitJson);
}
