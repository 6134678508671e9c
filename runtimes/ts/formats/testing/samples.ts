import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Headers } from "./responses.js";

export interface Sample {
  readonly name: string;
  readonly status: number;
  readonly headers?: Headers;
  readonly body: unknown;
  /** The whole description, but for `status`, a `retryable` of false and a default `message`. */
  readonly gives: Record<string, unknown>;
}

export const SAMPLES: Sample[] = parse(readFileSync(new URL("samples.yaml", import.meta.url), "utf8"));
