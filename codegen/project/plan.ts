import { join, resolve } from "node:path";
import type { Finding } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";
import { quote } from "../../catalog/text/printable.js";
import { suggestOrList } from "../../catalog/text/suggest.js";
import { UsageError } from "../../catalog/usage-error.js";
import type { Output } from "../output.js";
import { targets } from "../targets/index.js";
import type { Target } from "../targets/target.js";
import type { ConfiguredOutput } from "./config.js";

export function targetsNamed(names: readonly string[]): Target[] {
  return [...new Set(names)].map((name) => {
    const target = targets.find((known) => known.name === name);
    if (target !== undefined) return target;
    const known = targets.map((each) => each.name);
    throw new UsageError(`${quote(name)} is not a target; ${suggestOrList(name, known)}`);
  });
}

export function unknownDomains(configured: readonly ConfiguredOutput[], domains: readonly Domain[]): Finding[] {
  const names = domains.map(({ name }) => name);
  return configured
    .flatMap((output) => output.domains ?? [])
    .filter(({ name }) => !names.includes(name))
    .map(({ name, place }) => ({
      severity: "error",
      rule: "unknown-domain",
      message: `no catalog declares the domain ${quote(name)}`,
      remedy: suggestOrList(name, names),
      place,
    }));
}

export interface Plan {
  readonly domains: readonly Domain[];
  /** Whether `domains` are all that the config lists. */
  readonly complete: boolean;
  readonly configured: readonly ConfiguredOutput[];
  /** Those of `--target`. */
  readonly asked: readonly Target[];
  readonly out: string | undefined;
  readonly cwd: string;
}

/** Decides which target writes which domains to which folder. */
export function planOutputs({ domains, complete, configured, asked, out, cwd }: Plan): Output[] {
  const listed = [...new Set(configured.map(({ target }) => target))];
  const wanted = asked.length > 0 ? asked : listed.length > 0 ? listed : targetsNamed(["ts"]);
  return wanted.flatMap((target): Output[] => {
    if (out === undefined && listed.includes(target)) {
      return configured
        .filter((output) => output.target === target)
        .map(({ folder, domains: chosen }) => ({
          target,
          folder,
          domains: domains.filter((domain) => chosen?.some(({ name }) => name === domain.name) ?? true),
          configured: true,
          complete,
        }));
    }
    const base = resolve(cwd, out ?? "gen");
    const alone = wanted.length === 1 && (out !== undefined || listed.length === 0);
    return [{ target, folder: alone ? base : join(base, target.name), domains, configured: false, complete: false }];
  });
}
