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

/** The target, with code that depends on the runtime of this name. */
function dependingOn(name: string | undefined, target: Target): Target {
  const { runtime } = target;
  if (name === undefined || runtime === undefined) return target;
  return {
    ...target,
    render: (domains) => target.render(domains).map(({ path, text }) => ({ path, text: runtime.dependOn(name, text) })),
  };
}

/** The folders that the config gives one target, and then the copies of the runtime that they depend on. */
function configuredOutputs(entries: readonly ConfiguredOutput[], { domains, complete }: Plan): Output[] {
  const domainsOf = (some: readonly ConfiguredOutput[]) =>
    domains.filter((domain) => some.some((entry) => entry.domains?.some(({ name }) => name === domain.name) ?? true));
  const code = entries.map((entry) => ({
    target: dependingOn(entry.runtime?.name, entry.packaged ?? entry.target),
    folder: entry.folder,
    domains: domainsOf([entry]),
    configured: true,
    complete,
  }));
  const copies = [...new Set(entries.flatMap(({ runtime }) => runtime?.copy ?? []))].map((copy) => ({
    target: copy.target,
    folder: copy.folder,
    domains: domainsOf(entries.filter(({ runtime }) => runtime?.name === copy.name)),
    configured: true,
    // The config alone says what a copy holds.
    complete: true,
  }));
  return [...code, ...copies];
}

/** Decides which target writes which domains to which folder. */
export function planOutputs(plan: Plan): Output[] {
  const { domains, configured, asked, out, cwd } = plan;
  const listed = [...new Set(configured.map(({ target }) => target))];
  const wanted = asked.length > 0 ? asked : listed.length > 0 ? listed : targetsNamed(["ts"]);
  return wanted.flatMap((target): Output[] => {
    const entries = configured.filter((entry) => entry.target === target);
    if (out === undefined && entries.length > 0) return configuredOutputs(entries, plan);
    const base = resolve(cwd, out ?? "gen");
    const alone = wanted.length === 1 && (out !== undefined || listed.length === 0);
    const folder = alone ? base : join(base, target.name);
    const name = entries.find(({ runtime }) => runtime)?.runtime?.name;
    const packaged = entries.find((entry) => entry.packaged)?.packaged ?? target;
    return [{ target: dependingOn(name, packaged), folder, domains, configured: false, complete: false }];
  });
}
