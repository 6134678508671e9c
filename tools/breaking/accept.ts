import type { Finding } from "../../catalog/finding.js";
import { quote } from "../../catalog/text/printable.js";
import { suggest } from "../../catalog/text/suggest.js";
import type { Acceptance } from "../../codegen/project/config.js";
import { type Change, RULES } from "./change.js";

export interface Judged {
  readonly findings: readonly Finding[];
  /** The keys of the changes that are accepted. */
  readonly accepted: readonly string[];
  /** The keys of the breaking changes that are not. */
  readonly open: readonly string[];
}

function percentEncode(character: string): string {
  return Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
}

/** `status-changed orders/ORDER_GONE 410`. It needs no quotes in YAML, and no escapes within a shell's quotes. */
export function keyOf({ rule, subject }: Change): string {
  const parts = subject.map((part) => String(part).replace(/[^\w./:<>-]|:$/gu, percentEncode) || "%");
  return [rule, ...parts].join(" ");
}

/** Takes the accepted changes out, and warns of each acceptance within `isCompared` domains that matches none. */
export function judge(
  changes: readonly Change[],
  acceptances: readonly Acceptance[],
  isCompared: (domain: string) => boolean,
): Judged {
  const given = acceptances.map(({ text, place }) => ({ key: text.trim().replace(/\s+/g, " "), place }));
  const allowed = new Set(given.map(({ key }) => key));
  const keys = new Set(changes.map(keyOf));
  const standing = changes.filter((change) => !allowed.has(keyOf(change)));
  const unused = given.filter(({ key }) => !keys.has(key) && isCompared(key.split(/[ /]/)[1] ?? ""));
  const findings = [
    ...standing.map((change): Finding => {
      const { rule, message, remedy, place, related } = change;
      return {
        severity: RULES[rule],
        rule,
        message,
        remedy: `${remedy}; or accept "${keyOf(change)}"`,
        place,
        related,
      };
    }),
    ...unused.map(({ key, place }): Finding => {
      const close = suggest(key, standing.map(keyOf));
      const remedy = close ? `did you mean "${close}"?` : "remove it, if the change is released";
      return {
        severity: "warning",
        rule: "unused-acceptance",
        message: `${quote(key)} matches no change`,
        remedy,
        place,
      };
    }),
  ];
  const open = standing.filter(({ rule }) => RULES[rule] === "error").map(keyOf);
  return { findings, accepted: [...keys].filter((key) => allowed.has(key)), open };
}
