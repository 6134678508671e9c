import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasErrors } from "../../../catalog/finding.js";
import { brief, compile, smallCatalog } from "../../../catalog/testing/catalog.js";
import { STATICCHECK } from "../../../scripts/staticcheck.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { hasMarker } from "../../output/marker.js";
import { go } from "./target.js";

const AWKWARD = readFileSync(new URL("../../testing/awkward.errors.yaml", import.meta.url), "utf8");

const NAMES = `domain: names
errors:
  ERROR: { category: Internal, message: "", details: { _: string, _1: string, details: string, func: boolean? } }
  ORDER: { category: Internal, message: m, details: { error: { enum: [a-b, a_b, "1"] }, details: { enum: [x] } } }
  NEW_ORDER: { category: Internal, message: m, details: { kind: { enum: [x] } }, context: { kind: { enum: [y] } } }
  APPLICATION: { category: Internal, message: m, context: { at: timestamp, user_ids: list<int64> } }
  TIME: { category: Internal, message: m, name: Time }
`;

const TYPES = `domain: types
types:
  Zone: { enum: [UTC+1, UTC-1, utc1, "", 第三, mb, MB] }
  Unused: { fields: { at: map<list<timestamp>>, kind: { enum: [a, b], optional: true } } }
  Secret: { fields: { string: string, logValue: { type: Zone?, sensitive: true } } }
sets:
  TypesError: { description: All of them., errors: [IS_ANY_TYPES] }
errors:
  IS_ANY_TYPES: { category: Internal, message: m, hint: "{a} {b}", details: { a: decimal?, secret: Secret } }
`;
const ONLY_TYPES = "domain: only\ntypes: { Pin: { fields: { digits: { type: string, sensitive: true } } } }\n";
const PAYMENTS = readFileSync(new URL("../../../catalog/testing/payments.errors.yaml", import.meta.url), "utf8");

function domainsOf(...catalogs: string[]) {
  const { domains, findings } = compile(...catalogs);
  expect(hasErrors(findings), JSON.stringify(findings)).toBe(false);
  return domains;
}

/** Texts that gofmt rewrites in a comment, or that a tool obeys there. */
function proseCatalog(): string {
  const parts =
    `# Title|Title|- item|1. item|    code|\t|\`\`|''|\`\`\`|[a]: https://example.com|+build x|go:embed x|line a.go:1
    |Deprecated: no|\n|\n\n|\r\n| |界|\0|\ufeff|\u00a0|\u2028|\ud800|*/|"|\\|${"word ".repeat(15)}`.split("|");
  const prose = fc.array(fc.constantFrom(...parts), { maxLength: 8 }).map((chosen) => chosen.join(""));
  const { FUZZ_RUNS } = process.env;
  const texts = fc.sample(prose, FUZZ_RUNS ? { numRuns: Number(FUZZ_RUNS) } : { numRuns: 300, seed: 1 });
  const entries = texts.map((text, at) => {
    const details = { a: { type: "string", description: text }, longer: "integer?" };
    return [`E_${at}`, { category: "Internal", message: text, description: text, deprecated: `x${text}`, details }];
  });
  return JSON.stringify({ domain: "prose", errors: Object.fromEntries(entries) });
}

test("each domain is a package that Go can import, in a file that is marked as generated", () => {
  const files = go.render(domainsOf(...["my-shop.v2", "type", "internal"].map((name) => smallCatalog(name))));
  expect(files.map(({ path }) => path).sort()).toEqual([
    "internalerrors/internalerrors.errors.go",
    "myshopv2/myshopv2.errors.go",
    "typeerrors/typeerrors.errors.go",
  ]);
  for (const { text } of files) {
    expect(text).toMatch(/^\/\/ Code generated .* DO NOT EDIT\.\n/);
    expect(hasMarker(text)).toBe(true);
  }
});

test("names that meet only in Go are refused, with both places", () => {
  const catalog = `domain: type
errors:
  A: { category: Internal, message: m, details: { id: string, i_d: string } }
  B: { category: Internal, message: m, name: ADetails }
`;
  const findings = go.check?.(domainsOf(catalog, smallCatalog("type-errors"))) ?? [];
  expect(brief(findings)).toEqual(["1:9 go-name-clash", "4:3 go-name-clash", "3:63 go-name-clash"]);
  expect(findings.every(({ related }) => related)).toBe(true);
});

test("a type or a set whose Go name is taken is refused", () => {
  const catalog = `domain: d
types:
  ErrGone: { enum: [a] }
  GoneDetails: { fields: { id: string, i_d: string } }
sets: { Late: [GONE] }
errors:
  GONE: { category: NotFound, message: m, details: { id: string } }
  B: { category: NotFound, message: m, name: IsLate }
`;
  expect((go.check?.(domainsOf(catalog)) ?? []).map(({ message }) => message.split(" ").at(-1))).toEqual([
    "ErrGone",
    "GoneDetails",
    "IsLate",
    "ID",
  ]);
});

test("each value of an enum has a constant, and the first keeps the usual name", () => {
  const [file] = go.render(domainsOf(TYPES));
  const constants = [...(file?.text ?? "").matchAll(/^\t(Zone\w*) +Zone = (.*)$/gm)];
  expect(Object.fromEntries(constants.map(([, name, value = ""]) => [name, JSON.parse(value)]))).toEqual({
    ZoneUtc1: "UTC+1",
    ZoneUtcMinus1: "UTC-1",
    Zone_utc1: "utc1",
    Zone_: "",
    ZoneU7b2cU4e09: "第三",
    ZoneMb: "mb",
    Zone_MB: "MB",
  });
});

test("the domain's predicate gives way to every other name", () => {
  const catalog = "domain: a\nerrors: { IS_A: { category: Internal, message: m } }\n";
  expect(go.check?.(domainsOf(catalog))).toEqual([]);
  const [first, second] = go.render(domainsOf(catalog, TYPES));
  expect(first?.text).toContain("func IsAnyAError(err error) bool");
  expect(second?.text).toContain("func IsAnyAnyTypesError(err error) bool");
});

describe.runIf(toolchain("go", "the checks of generated Go"))("generated code", () => {
  test("passes gofmt, go vet and staticcheck as it is", { timeout: 600_000 }, ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "errwire-go-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const domains = [
      ...domainsOf(AWKWARD, NAMES, TYPES, ONLY_TYPES, PAYMENTS, proseCatalog(), "domain: empty\nerrors: {}\n"),
      ...domainsOf(...["main", "go", "time", "Con", "x_test"].map((name) => smallCatalog(name))),
    ];
    expect(go.check?.(domains)).toEqual([]);
    const runtime = JSON.stringify(resolve(import.meta.dirname, "../../../runtimes/go"));
    const module = `module user\n\ngo 1.24.0\n\nrequire errwire v0.0.0\n\nreplace errwire => ${runtime}\n`;
    for (const { path, text } of [...go.render(domains), { path: "go.mod", text: module }]) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const run = (program: string, ...args: string[]) => {
      const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: "utf8" });
      expect(status === 0 ? stdout : `${program} failed:\n${stdout}${stderr}`).toBe("");
    };
    run("gofmt", "-d", ".");
    run("go", "vet", "./...");
    run("go", "run", STATICCHECK, "./...");
  });
});
