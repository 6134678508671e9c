import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";

/** Checks values against any schema of some OpenAPI files, such as `a.json#/components/schemas/A`, and lists the faults. */
export function schemaChecker(files: Record<string, string>): (reference: string, value: unknown) => string[] {
  const ajv = new Ajv2020({ strict: false, allErrors: true, ownProperties: true });
  formats.default(ajv);
  // OpenAPI registers this format, and the schema's pattern checks it.
  ajv.addFormat("decimal", true);
  for (const [path, text] of Object.entries(files)) ajv.addSchema(JSON.parse(text), path);
  return (reference, value) =>
    ajv.validate(reference, value) ? [] : (ajv.errors ?? []).map((fault) => `${fault.instancePath} ${fault.keyword}`);
}
