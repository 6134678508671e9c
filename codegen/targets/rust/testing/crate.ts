// A crate outside the checkout, as a user has one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Domain } from "../../../../catalog/model.js";
import type { Files } from "../../../../catalog/testing/folder.js";
import { ROOT } from "../../../../tests/testing/user-project.js";
import { stringLiteral } from "../syntax.js";
import { rust } from "../target.js";

export const RUNTIME = `errwire = { path = ${stringLiteral(join(ROOT, "runtimes/rust"))} }\n`;

/** It has the checkout's versions and compiled dependencies, so crates that build side by side need different names. */
export function crateFiles(name: string, dependencies: string, edition = "2024"): Files {
  return {
    "Cargo.toml": `[package]\nname = "${name}"\nedition = "${edition}"\n\n[profile.dev]\ndebug = false\n\n[dependencies]\n${dependencies}`,
    "Cargo.lock": readFileSync(join(ROOT, "Cargo.lock")),
    ".cargo/config.toml": `[build]\ntarget-dir = ${stringLiteral(join(ROOT, ".cache/rust"))}\n`,
  };
}

/** The frameworks, and the runtime in that folder with every feature, as the checkout's own tests have them. */
export function everyDependency(runtime = join(ROOT, "runtimes/rust")): string {
  const [, listed = ""] =
    /^\[workspace\.dependencies\]\n(.*?)^\[/ms.exec(readFileSync(join(ROOT, "Cargo.toml"), "utf8")) ?? [];
  return listed.replace('"runtimes/rust"', () => stringLiteral(runtime));
}

export function errorsModule(domains: readonly Domain[]): Files {
  return Object.fromEntries(rust.render(domains).map(({ path, text }) => [`src/errors/${path}`, text]));
}
