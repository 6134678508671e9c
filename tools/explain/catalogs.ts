import { readFileSync } from "node:fs";
import { compileCatalogs } from "../../catalog/compile.js";
import { declaredClass } from "../../catalog/declared-class.js";
import { hasErrors } from "../../catalog/finding.js";
import type { Domain, Entry, ErrorSet } from "../../catalog/model.js";
import { UsageError } from "../../catalog/usage-error.js";
import { loadProject } from "../../codegen/project.js";
import type { Catalog } from "../../runtimes/ts/index.js";

export interface CatalogOptions {
  readonly catalogs?: readonly string[] | undefined;
  readonly config?: string | undefined;
  readonly cwd: string;
  /** The path of `standard.errors.yaml`. */
  readonly standardCatalog: string;
  readonly warn: (warning: string) => void;
}

export interface Known {
  /** The user's, and then the standard ones. */
  readonly entries: readonly Entry[];
  readonly sets: readonly ErrorSet[];
  /** The user's, as generated code would give them to a client. */
  readonly catalogs: readonly Catalog[];
  /** Whether the user has any. */
  readonly hasOwn: boolean;
}

/** Takes the catalogs that are at hand. Somebody who is looking into a failure is not stopped by a broken one. */
export function loadCatalogs(options: CatalogOptions): Known {
  const own = ownDomains(options);
  const text = readFileSync(options.standardCatalog, "utf8");
  const standard = compileCatalogs([{ file: "the standard catalog", text }], { standard: true }).domains;
  return {
    entries: [...own, ...standard].flatMap(({ entries }) => entries),
    sets: own.flatMap(({ sets }) => sets),
    catalogs: own.map(({ name, entries }) => ({ domain: name, errors: entries.map(classOf) })),
    hasOwn: own.length > 0,
  };
}

function ownDomains({ catalogs, config, cwd, warn }: CatalogOptions): readonly Domain[] {
  try {
    const { domains, findings } = loadProject({ catalogs, config, cwd });
    if (hasErrors(findings)) warn('the catalogs have errors, so some codes may be missing; run "errwire lint"');
    return domains;
  } catch (error) {
    if (error instanceof UsageError && catalogs === undefined && config === undefined) return [];
    throw error;
  }
}

/** The catalog's advice is left out, so that the tree shows what was sent and nothing else. */
function classOf(entry: Entry) {
  return declaredClass({
    ...entry,
    hint: undefined,
    hintTemplate: undefined,
    helpUrl: undefined,
    retryAfterMs: undefined,
  });
}
