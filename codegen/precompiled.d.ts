// Modules that scripts/precompile.ts makes at build time.

declare module "*.hbs" {
  const specification: TemplateSpecification;
  export default specification;
}

declare module "*.json?validator" {
  export const validate: import("ajv").ValidateFunction;
  export const schema: import("./reader/schema.js").Schema;
}
