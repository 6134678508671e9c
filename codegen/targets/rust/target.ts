import type { Domain } from "../../../catalog/model.js";
import type { Target } from "../target.js";
import { nameFindings } from "./check.js";
import { HEADER, renderRust } from "./module.js";
import { moduleName } from "./names.js";
import { rustRuntime } from "./runtime.js";

function index(domains: readonly Domain[]): string {
  const modules = domains.map(({ name }) => moduleName(name)).sort();
  const parts = [
    HEADER,
    "//! The errors of each domain.",
    "#![allow(dead_code, unreachable_pub, clippy::module_inception)]",
    // rustfmt sorts neighbouring lines by rules that depend on the edition.
    ...modules.map((name) => `pub mod ${name};`),
    `/// Give these to a decoder or a client, so that it restores the types of every domain.
#[rustfmt::skip]
pub static CATALOGS: &[&errwire::Catalog] = &[\n${modules.map((name) => `    &${name}::CATALOG,\n`).join("")}];`,
  ];
  return `${parts.join("\n\n")}\n`;
}

export const rust: Target = {
  name: "rust",
  owns: ["*.rs"],
  runtime: rustRuntime,
  check: nameFindings,
  render: (domains) => [
    { path: "mod.rs", text: index(domains) },
    ...domains.map((domain) => ({ path: `${moduleName(domain.name)}.rs`, text: renderRust(domain) })),
  ],
};
