// scripts/java.ts puts the code of the awkward catalogs before the compiler, the linters and the formatter.
import { describe, expect, test } from "vitest";
import { toolchain } from "../../../scripts/toolchain.js";
import { hasMarker } from "../../output/marker.js";
import { AWKWARD, domainsOf } from "../reference/testing/catalogs.js";
import { java } from "./target.js";
import { runJava } from "./testing/run.js";

const catalog = (domain: string, ...errors: string[]) =>
  `domain: ${domain}\nerrors:\n${errors.map((line) => `  ${line}\n`).join("")}`;
const withDetails = (details: string) => `A: { category: Conflict, message: m, details: { ${details} } }`;
const many = (count: number, line: (at: number) => string) => Array.from({ length: count }, (_, at) => line(at));

test("every file is marked, and is ASCII, since javac 17 reads the platform's encoding", () => {
  const files = java.render(domainsOf(AWKWARD));
  expect(files.length).toBeGreaterThan(3);
  expect(files.filter(({ text }) => !hasMarker(text) || /[^\n -~]/.test(text))).toEqual([]);
});

test("a domain's package stands below the stated one", () => {
  const files = java.inPackage?.("com.example")?.render(domainsOf(catalog("My-Shop", withDetails("a: string"))));
  expect(files?.find(({ path }) => path === "com/example/myshop/AError.java")?.text).toContain(
    "package com.example.myshop;",
  );
});

test.each([
  ["field-clash", catalog("a", withDetails("_1: string, value1: string"))],
  ["too-large", catalog("a", withDetails(many(127, (at) => `f${at}: integer`).join(", ")))],
  ["reserved-name", catalog("a", "A: { category: Conflict, message: m, name: Details }")],
  ["no-constant", "domain: a\ntypes: { Zone: { enum: [UTC+1, UTC-1] } }\n"],
])("what Java cannot hold is reported as %s", (rule, text) => {
  expect(java.check?.(domainsOf(text)).map((finding) => finding.rule)).toEqual([rule]);
});

describe.runIf(toolchain("java", "compiling generated Java"))("the compiled code", () => {
  test("leaves callers as they are when an optional detail is added, the first included", async () => {
    const domains = domainsOf(
      catalog("a", withDetails("id: string"), "B: { category: Conflict, message: m }"),
      catalog(
        "b",
        withDetails("note: string?, id: string"),
        "B: { category: Conflict, message: m, details: { note: string? } }",
      ),
    );
    const calls = (name: string) => `System.out.print(new ${name}.AError("1").details().id());
System.out.print(new ${name}.AError(new ${name}.AError.Details("2")).details().id());
System.out.print(new ${name}.BError(new ${name}.BError()).getCause().getMessage());`;
    expect(await runJava(java.render(domains), calls("a") + calls("b"))).toBe("12m12m");
  });

  test("finds a code in each part of a long catalog, and holds the widest record", async () => {
    const widest = withDetails(many(253, (at) => `f${at}: string`).join(", "));
    const domains = domainsOf(catalog("a", widest, ...many(401, (at) => `E${at}: { category: Conflict, message: m }`)));
    const restore = (code: string) =>
      `System.out.print(errwire.Errors.decode("{\\"code\\":\\"${code}\\"}", a.ACatalog.INSTANCE).getClass().getSimpleName() + " ");`;
    expect(java.check?.(domains)).toEqual([]);
    expect(await runJava(java.render(domains), ["E0", "E250", "E400", "E401"].map(restore).join("\n"))).toBe(
      "E0Error E250Error E400Error UnknownError ",
    );
  });
});
