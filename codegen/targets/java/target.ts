import type { Domain, Entry } from "../../../catalog/model.js";
import type { GeneratedFile, Target } from "../target.js";
import { javaFindings } from "./check.js";
import { catalogFile, packageFile, setFile, typeFile } from "./declarations.js";
import { errorFile } from "./error.js";
import { JavaFile } from "./file.js";
import { domainNames, isPackageName, packageName } from "./names.js";
import { javaRuntime } from "./runtime.js";

/** One domain's package: a file for each error, type and set. */
export function renderJava(domain: Domain, inPackage: string): GeneratedFile[] {
  const { entries, types, sets } = domain;
  const file = () => new JavaFile(domain, inPackage);
  const { all } = domainNames(domain);
  const interfaces = new Map<Entry, string[]>(entries.map((entry) => [entry, [all]]));
  for (const set of sets) for (const entry of set.entries) interfaces.get(entry)?.push(set.name);
  const translated = entries.some((entry) => entry.translations.size + entry.hintTranslations.size > 0);
  return [
    packageFile(file()),
    catalogFile(file()),
    ...(entries.length > 0 ? [setFile(file(), all, `Every error of ${domain.name}.`, entries)] : []),
    ...sets.map((set) => setFile(file(), set.name, set.description, set.entries)),
    ...types.map((type) => typeFile(file(), type)),
    ...entries.map((entry) => errorFile(file(), entry, interfaces.get(entry) ?? [], translated)),
  ];
}

function below(parent: string | undefined): Target {
  return {
    name: "java",
    owns: ["*/**/*.java"],
    runtime: javaRuntime,
    inPackage: (name) => (isPackageName(name) ? below(name) : undefined),
    check: (domains) => domains.flatMap(javaFindings),
    render: (domains) => domains.flatMap((domain) => renderJava(domain, packageName(domain.name, parent))),
  };
}

export const java = below(undefined);
