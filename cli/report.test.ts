import { symlinkSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { compile, smallCatalog } from "../catalog/testing/catalog.js";
import { scratchFolder } from "../catalog/testing/folder.js";
import type { Report } from "./formats/report.js";
import { formatReport } from "./report.js";

const { findings } = compile(`${smallCatalog("shop").replace("gone", "界 {ID}")}    details: { id: string }\n`);
const report: Report = { command: "lint", findings, summary: "Found 1 error.", passed: ["a <b>"] };

afterEach(() => void vi.unstubAllEnvs());

test("text shows the line, with the remedy under the fault", () => {
  expect(formatReport(report, "text")).toBe(`a.yaml:5:22: error unknown-placeholder: GONE_AWAY has no detail "ID"
  5 |     message: It is 界 {ID}.
    |                       ^^^^ did you mean {id}?

Found 1 error.
`);
});

test("text shows only the part of a long line that matters", () => {
  const long = compile(`{"description": "${"x".repeat(5000)}", "domain": "1", "errors": {}}`);
  expect(formatReport({ ...report, findings: long.findings }, "text")).toMatch(
    /^.*\n {2}1 \| \.\.\.x{1,40}", "domain": "1"/,
  );
});

test("json gives each finding with its place", () => {
  expect(JSON.parse(formatReport(report, "json"))).toMatchObject({
    ok: false,
    errors: 1,
    findings: [{ rule: "unknown-placeholder", place: { file: "a.yaml", line: 5, column: 22, length: 4 } }],
    passed: ["a <b>"],
  });
});

test("github gives one annotation a finding", () => {
  vi.stubEnv("GITHUB_WORKSPACE", undefined);
  expect(formatReport(report, "github").split("\n")[0]).toBe(
    '::error file=a.yaml,line=5,col=22,endColumn=26,title=unknown-placeholder::GONE_AWAY has no detail "ID"%0Adid you mean {id}?',
  );
});

test("github names files from the workspace, also where that is a link", () => {
  const link = join(scratchFolder(), "workspace");
  symlinkSync(dirname(resolve()), link, "junction");
  const here = basename(resolve());
  for (const workspace of [dirname(resolve()), link]) {
    vi.stubEnv("GITHUB_WORKSPACE", workspace);
    const annotated = (file: string) => {
      const place = { file, line: 1, column: 2, length: 1 };
      const finding = { severity: "error", rule: "r", message: "m", place, related: place } as const;
      return /file=(.*?),.*see also (.*):1:2/
        .exec(formatReport({ ...report, findings: [finding] }, "github"))
        ?.slice(1);
    };
    expect(annotated("api/a.yaml")).toEqual([`${here}/api/a.yaml`, `${here}/api/a.yaml`]);
    expect(annotated(resolve("a.yaml"))).toEqual([`${here}/a.yaml`, `${here}/a.yaml`]);
    expect(annotated("../b.yaml")).toEqual(["b.yaml", "b.yaml"]);
    expect(annotated("main:a.yaml")).toEqual(["main%3Aa.yaml", "main:a.yaml"]);
  }
});

test("junit counts failures and passes", () => {
  expect(formatReport(report, "junit")).toContain('<testsuite name="errwire lint" tests="2" failures="1">');
  expect(formatReport(report, "junit")).toContain('name="a &#60;b&#62;"/>');
});

test.each(["text", "json", "github", "junit"] as const)("a user's text stays text in %s", (format) => {
  const message = "\u001b[2J\u009b\u202e\r\n::stop-commands::x";
  const printed = formatReport(
    { command: "lint", findings: [{ severity: "error", rule: "r", message }], summary: "" },
    format,
  );
  for (const control of "\u001b\u009b\u202e\r") expect(printed).not.toContain(control);
  expect(printed).not.toMatch(/^::stop/m);
});
