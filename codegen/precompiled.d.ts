// Modules that scripts/precompile.ts makes at build time.

declare module "*.hbs" {
  const specification: TemplateSpecification;
  export default specification;
}

declare module "*.json?validator" {
  export const validate: import("ajv").ValidateFunction;
  export const schema: import("./reader/schema.js").Schema;
}

// Handlebars without its compiler. The package's own types leave this module empty.
declare module "handlebars/runtime.js" {
  export { default } from "handlebars";
}
