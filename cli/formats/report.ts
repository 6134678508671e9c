import type { Finding } from "../../catalog/finding.js";

export interface Report {
  /** The command's name, such as `lint`. */
  readonly command: string;
  readonly findings: readonly Finding[];
  /** The last line of the report: what was done. */
  readonly summary: string;
  /** The names of the checks that passed, which `json` and `junit` list. */
  readonly passed?: readonly string[] | undefined;
}
