import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasErrors } from "../../../catalog/finding.js";
import { brief, compile, smallCatalog } from "../../../catalog/testing/catalog.js";
import { scratchFolder } from "../../../catalog/testing/folder.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { run } from "../../../tests/testing/user-project.js";
import { hasMarker } from "../../output/marker.js";
import { variantNames } from "./names.js";
import { rust } from "./target.js";
import { crateFiles, errorsModule, everyDependency, RUNTIME } from "./testing/crate.js";

const AWKWARD = readFileSync(new URL("../../testing/awkward.errors.yaml", import.meta.url), "utf8");
const PAYMENTS = readFileSync(new URL("../../../catalog/testing/payments.errors.yaml", import.meta.url), "utf8");

const NAMESAKES = `domain: namesakes
types:
  Option: { fields: { some: string?, value: list<Vec>?, rest: integer, _1: json } }
  Vec: { enum: [Self, self, unrecognized, UTC+1, UTC-1, "", 第三, mb, MB] }
  Into: { fields: { crate: string, super: decimal?, gen: map<list<timestamp>>, withSuper: boolean? } }
  Result: { fields: { kind: { enum: [a, b], optional: true }, pin: { type: Vec?, sensitive: true } } }
  Some: { fields: { record: string, f: number } }
  Ok: { enum: [ok] }
  Box: { fields: { into: Into } }
  From: { fields: { clone: Box } }
  Default: { fields: { debug: Option? } }
  DOMAIN: { fields: { a: string } }
sets:
  NamesakesError: [ERROR, SELF]
errors:
  ERROR: { category: Internal, message: "", details: { _: string, value: Option?, result: Result } }
  SELF: { category: Internal, message: m, details: { kind: { enum: [x] } }, context: { kind: { enum: [y] } } }
  SELF_KIND: { category: Internal, message: m, name: SelfKind }
  LATE: { category: Internal, message: m }
  LATE_TOO: { category: Internal, message: m, name: Late }
`;

function domainsOf(...catalogs: string[]) {
  const { domains, findings } = compile(...catalogs);
  expect(hasErrors(findings), JSON.stringify(findings)).toBe(false);
  return domains;
}

/** Texts that rustc, rustdoc or clippy would read something into. */
function proseCatalog(): string {
  const parts =
    `# Title|- item|1. item|> quote|    code|\t|\`\`\`|\`\`\`rust|~~~|[a]: b|[a]|[^1]|<b>|fn main() {}|/|!|\n|\n\n|\r\n|\r| |界
    |\0|\ufeff|\u202e|\u200b|\u2028|\ud800|*/|"|\\|${"word ".repeat(15)}`.split("|");
  const prose = fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((chosen) => chosen.join(""));
  const { FUZZ_RUNS } = process.env;
  const texts = fc.sample(prose, FUZZ_RUNS ? { numRuns: Number(FUZZ_RUNS) } : { numRuns: 120, seed: 1 });
  const entries = texts.map((text, at) => {
    const details = { a: { type: "string", description: text } };
    return [
      `E_${at}`,
      {
        category: "Internal",
        message: text.replace(/[{}]/g, "$&$&"),
        description: text,
        deprecated: `x${text}`,
        details,
      },
    ];
  });
  return JSON.stringify({ domain: "prose", errors: Object.fromEntries(entries) });
}

test("each domain is a module that Rust can name, in a file that is marked as generated", () => {
  const files = rust.render(domainsOf(...["my-shop.v2", "type", "mod", "std"].map((name) => smallCatalog(name))));
  expect(files.map(({ path }) => path).sort()).toEqual([
    "mod.rs",
    "mod_errors.rs",
    "my_shop_v2.rs",
    "std_errors.rs",
    "type_errors.rs",
  ]);
  expect(files.every(({ text }) => hasMarker(text))).toBe(true);
});

test("names that meet only in Rust are refused, with both places", () => {
  const catalog = `domain: type
errors:
  A: { category: Internal, message: m, details: { _1: string, x1: string } }
`;
  const findings = rust.check?.(domainsOf(catalog, smallCatalog("type-errors"))) ?? [];
  expect(brief(findings)).toEqual(["1:9 rust-name-clash", "3:63 rust-name-clash"]);
  expect(findings.every(({ related }) => related)).toBe(true);
});

test("each value of an enum has a variant, and the first keeps the usual name", () => {
  const values = ["UTC+1", "UTC-1", "", "第三", "mb", "MB", "self", "unrecognized"];
  const names = ["Utc1", "UtcMinus1", "V", "U7b2cU4e09", "Mb", "MbValue", "SelfValue", "UnrecognizedValue"];
  expect(variantNames(values)).toEqual(names);
});

describe.runIf(toolchain("rust", "the checks of generated Rust"))("generated code", { timeout: 900_000 }, () => {
  test.each([
    ["no feature", "2021", RUNTIME],
    ["every feature", "2024", everyDependency()],
  ])("passes rustfmt, clippy and rustdoc with %s, in the edition %s", async (_, edition, dependencies) => {
    const domains = [
      ...domainsOf(AWKWARD, NAMESAKES, PAYMENTS, proseCatalog(), "domain: empty\nerrors: {}\n"),
      ...domainsOf(...["main", "errors", "errwire.x", "Con", "gen"].map((name) => smallCatalog(name))),
    ];
    expect(rust.check?.(domains)).toEqual([]);
    const folder = scratchFolder({
      ...crateFiles(`generated-${edition}`, dependencies, edition),
      ...errorsModule(domains),
      "src/lib.rs": "//! A library.\n\n#![warn(missing_docs)]\n#![forbid(unsafe_code)]\n\npub mod errors;\n",
    });
    await run(folder, "cargo", "fmt", "--check");
    await run(folder, "cargo", "clippy", "--", "-D", "warnings");
    if (dependencies === RUNTIME) expect(await run(folder, "cargo", "test", "--doc")).toContain("running 0 tests");
  });

  const CALLER = `mod errors;
use errors::shop::{GoneError, ShopError, State};

fn main() {
    let error = errwire::Error::from(GoneError::new("7", State::Sold));
    match error.get::<ShopError>() {
        Some(ShopError::Gone(GoneError { id, .. })) => println!("{id}"),
        _ => println!("other"),
    }
}
`;
  const shop = (details: string, more = "") =>
    errorsModule(
      domainsOf(`domain: shop
types: { State: { enum: [sold] } }
errors:
  GONE: { category: NotFound, message: m, details: { ${details} } }
${more}`),
    );

  test("a caller compiles after an optional detail, an error and a new order of the details", async () => {
    const later = shop("at: timestamp?, state: State, id: string", "  LATE: { category: Conflict, message: m }\n");
    for (const module of [shop("id: string, state: State"), later]) {
      const folder = scratchFolder({ ...crateFiles("caller", RUNTIME), ...module, "src/main.rs": CALLER });
      expect(await run(folder, "cargo", "run", "--quiet")).toBe("7\n");
    }
  });

  test.each([
    [
      "a struct literal",
      'GoneError::new("7", State::Sold)',
      'GoneError { id: "7".into(), state: State::Sold }',
      /private fields/,
    ],
    ["a pattern of all fields", "id, .. }", "id, state: _ }", /requires `\.\.`/],
    ["a missing detail", '"7", State::Sold', '"7"', /E0061/],
    ["a detail of another type", '"7", State', "7, State", /E0277/],
  ])("%s does not compile", async (_, right, wrong, complaint) => {
    const files = { ...shop("id: string, state: State"), "src/main.rs": CALLER.replace(right, wrong) };
    const folder = scratchFolder({ ...crateFiles("mistaken", RUNTIME), ...files });
    await expect(run(folder, "cargo", "check", "--quiet")).rejects.toThrow(complaint);
  });
});
