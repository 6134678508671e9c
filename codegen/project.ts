import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { compileCatalogs } from "../catalog/compile.js";
import { type Finding, hasErrors, sortFindings } from "../catalog/finding.js";
import type { Domain } from "../catalog/model.js";
import { displayPath, readSource } from "../catalog/reader/source.js";
import { quote } from "../catalog/text/printable.js";
import { UsageError } from "../catalog/usage-error.js";
import type { Output } from "./output.js";
import { CONFIG_NAMES, findConfig, readConfig } from "./project/config.js";
import { CATALOG_GLOB, findCatalogs } from "./project/find-catalogs.js";
import { planOutputs, targetsNamed, unknownDomains } from "./project/plan.js";
import { targets } from "./targets/index.js";

/** A command's arguments. What they leave open comes from errwire.yaml. */
export interface ProjectOptions {
  readonly catalogs?: readonly string[] | undefined;
  readonly targets?: readonly string[] | undefined;
  readonly out?: string | undefined;
  readonly config?: string | undefined;
  readonly cwd: string;
}

export interface Project {
  /** The domains of the catalogs that were named, or else all. An output may hold further ones. */
  readonly domains: readonly Domain[];
  /** None where a finding is an error. */
  readonly outputs: readonly Output[];
  readonly findings: readonly Finding[];
}

function namedCatalogs(patterns: readonly string[], cwd: string): string[] {
  const { paths, unmatched } = findCatalogs(patterns, cwd);
  const missing = paths.length === 0 ? patterns : unmatched;
  if (missing.length > 0) {
    const remedy = missing.some((name) => targets.some((target) => target.name === name))
      ? "; targets follow --target, separated by commas, as in --target ts,go"
      : "";
    throw new UsageError(`there is no catalog at ${missing.map(quote).join(", ")}${remedy}`);
  }
  const config = patterns.find((pattern) => CONFIG_NAMES.includes(basename(pattern)));
  if (config !== undefined) throw new UsageError(`${quote(config)} is a config, not a catalog; name it with --config`);
  return paths;
}

function catalogsNearby(cwd: string): string[] {
  const { paths } = findCatalogs([CATALOG_GLOB], cwd);
  if (paths.length > 0) return paths;
  throw new UsageError(
    'there is no errwire.yaml and no *.errors.yaml here; name a catalog, or start with "errwire init"',
  );
}

function configPath({ config, catalogs, out, cwd }: ProjectOptions): string | undefined {
  if (config === undefined) return catalogs?.length && out !== undefined ? undefined : findConfig(resolve(cwd));
  if (!existsSync(resolve(cwd, config))) throw new UsageError(`there is no config at ${quote(config)}`);
  return resolve(cwd, config);
}

function findInputs(options: ProjectOptions, findings: Finding[]) {
  const { cwd } = options;
  const named = namedCatalogs(options.catalogs ?? [], cwd);
  const path = configPath(options);
  const config = path === undefined ? undefined : readConfig(path, cwd, findings);
  // A folder is always written from all its catalogs, since a domain may span files and a page may span domains.
  const complete = config !== undefined && named.every((file) => config.catalogs.includes(file));
  const files = complete ? config.catalogs : named.length > 0 ? named : catalogsNearby(cwd);
  return { named, path, configured: config?.outputs ?? [], complete, files };
}

/** The absolute paths of the config and the catalogs that `loadProject` would read. */
export function projectFiles(options: ProjectOptions): string[] {
  const { path, files } = findInputs(options, []);
  return path === undefined ? [...files] : [path, ...files];
}

/** Reads and checks everything that a command works on. Throws a `UsageError` where the arguments are wrong. */
export function loadProject(options: ProjectOptions): Project {
  const { cwd, out } = options;
  if (out === "") throw new UsageError("--out needs a folder");
  const asked = targetsNamed(options.targets ?? []);
  const read: Finding[] = [];
  const { named, configured, complete, files } = findInputs(options, read);
  const compiled = compileCatalogs(files.flatMap((file) => readSource(file, cwd, read) ?? []));
  const chosen = new Set(named.map((file) => compiled.domainOfFile.get(displayPath(file, cwd))));
  const domains = compiled.domains.filter(({ name }) => named.length === 0 || chosen.has(name));

  const outputs = planOutputs({ domains: compiled.domains, complete, configured, asked, out, cwd }).filter(
    (output) => named.length === 0 || output.domains.some(({ name }) => chosen.has(name)),
  );
  const known = [...read, ...compiled.findings];
  const allRead = complete && files.length > 0 && compiled.domainOfFile.size === files.length;
  const findings = sortFindings([
    ...known,
    ...(allRead ? unknownDomains(configured, compiled.domains) : []),
    ...(hasErrors(known) ? [] : outputs.flatMap((output) => output.target.check?.(output.domains) ?? [])),
  ]);
  return { domains, outputs: hasErrors(findings) ? [] : outputs, findings };
}
