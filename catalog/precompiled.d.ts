// Schema validators, which scripts/precompile.ts compiles at build time.

declare module "*.json?validator" {
  export const validate: import("ajv").ValidateFunction;
  export const schema: import("./reader/schema.js").Schema;
}
