import { readFileSync } from "node:fs";
import { compileCatalogs } from "../../catalog/compile.js";
import type { Domain } from "../../catalog/model.js";

/** Compiles one of the project's own catalogs, which may be the standard one. */
export function readDomain(file: string): Domain {
  const { domains, findings } = compileCatalogs([{ file, text: readFileSync(file, "utf8") }], { standard: true });
  const errors = findings.filter(({ severity }) => severity === "error");
  if (!domains[0] || errors.length > 0) throw new Error(`${file}: ${errors.map(({ message }) => message).join("; ")}`);
  return domains[0];
}
