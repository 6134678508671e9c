import type { Audience, ErrorDescription } from "../core/model/description.js";
import { ownValue } from "../core/model/value.js";
import { describe } from "../core/write/describe.js";
import { writeJson, writeNative } from "../core/write/json.js";
import { toPip } from "../core/write/pip.js";
import { toEnvelope } from "./bodies/envelope.js";
import { toGoogle } from "./bodies/google.js";
import { toKratos } from "./bodies/kratos.js";
import { toOAuth2 } from "./bodies/oauth2.js";
import { PROBLEM_JSON, toProblem } from "./bodies/problem.js";

/** The shape of an error response's body. */
export type Format = "native" | "problem" | "pip" | "pip4" | "google" | "kratos" | "envelope" | "oauth2";

const SHAPES: Record<Format, ((description: ErrorDescription) => unknown) | undefined> = {
  native: undefined,
  problem: toProblem,
  pip: (description) => toPip(description, "pip"),
  pip4: (description) => toPip(description, "pip4"),
  google: toGoogle,
  kratos: toKratos,
  envelope: toEnvelope,
  oauth2: toOAuth2,
};

export const FORMATS: readonly string[] = Object.keys(SHAPES);

export interface BodyOptions {
  readonly audience: Audience;
  readonly stack?: boolean | undefined;
  readonly format?: Format | undefined;
}

export interface WrittenBody {
  readonly body: string;
  readonly contentType: string;
  /** The error as the audience sees it, after any cuts. Headers are made from this. */
  readonly description: ErrorDescription;
}

/** Writes any thrown value as the body of a response, within the limit of size. It never throws. */
export function writeBody(error: unknown, options: BodyOptions): WrittenBody {
  const { format = "native" } = options;
  const contentType = format === "problem" ? PROBLEM_JSON : "application/json";
  const shape = ownValue(SHAPES, format);
  return describe(error, options, (description, walk) => ({
    body: shape ? writeJson(description, shape) : writeNative(description, walk),
    contentType,
    description,
  }));
}
