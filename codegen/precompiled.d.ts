// Templates, which scripts/precompile.ts compiles at build time.

declare module "*.hbs" {
  const specification: TemplateSpecification;
  export default specification;
}

// Handlebars without its compiler. The package's own types leave this module empty.
declare module "handlebars/runtime.js" {
  export { default } from "handlebars";
}
