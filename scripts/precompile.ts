// Compiles Handlebars templates and JSON Schemas into plain modules, so that the command loads neither compiler.
// esbuild, vitest and tsx all go through here; the two precompiled.d.ts files type the result.
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import Handlebars from "handlebars";

/** Matches `page.hbs` and `catalog.schema.json?validator`. */
export const PRECOMPILED = /\.hbs$|\.json\?validator$/;

/** Gives the ES module for an absolute path that matches `PRECOMPILED`. */
export function precompile(id: string): string {
  const source = readFileSync(id.replace(/\?validator$/, ""), "utf8");
  if (id.endsWith(".hbs")) {
    // HTML escaping is wrong for most languages, so each target escapes with helpers of its own.
    return `export default ${Handlebars.precompile(source, { noEscape: true, strict: true, preventIndent: true })};`;
  }
  const ajv = new Ajv({
    allErrors: true,
    allowUnionTypes: true,
    verbose: true,
    messages: false,
    code: { source: true, esm: true },
  });
  const schema = JSON.parse(source);
  const code = standalone.default(ajv, ajv.compile(schema));
  if (code.includes("require(")) {
    throw new Error(`${id} needs ajv at run time. Say it with "pattern" in place of "minLength" or "uniqueItems".`);
  }
  return `${code}\nexport const schema = ${JSON.stringify(schema)};`;
}
