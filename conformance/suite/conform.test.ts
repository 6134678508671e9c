import { describe, expect, test } from "vitest";
import { ts } from "../languages/ts.js";
import { withFaultyRuntime } from "../testing/faulty.js";
import { scriptedTestee } from "../testing/script.js";
import { conform } from "./conform.js";
import { parseKnownFailing, unknownNames } from "./known-failing.js";

const rewriting = (change: string) => `
  export function encode(error, options) {
    const description = JSON.parse(real.encode(error, options));
    ${change};
    return JSON.stringify(description);
  }`;
const dropsCorrelation = withFaultyRuntime(rewriting("delete description.correlation_id"));

describe("the suite can fail", { timeout: 30_000 }, () => {
  test.each([
    [
      "drops the correlation ID",
      dropsCorrelation,
      "members/an occurrence",
      'correlation_id: expected "req-1", got nothing',
    ],
    [
      "flattens the causes",
      withFaultyRuntime(
        rewriting(`const flat = ({ causes = [], ...rest }) => [rest, ...causes.flatMap(flat)];
          description.causes = description.causes.flatMap(flat)`),
      ),
      "causes/a chain is written",
      "causes: expected a list of 1, got a list of 2",
    ],
    [
      "restores the wrong class",
      withFaultyRuntime("export const decode = (bytes) => real.decode(bytes);"),
      "causes/a chain is restored",
      'class: expected "suite/STORE_DOWN", got "Unavailable"',
    ],
    [
      "leaks context",
      withFaultyRuntime(rewriting("description.context = error.context")),
      "audiences/the public gets the public members",
      'context: expected nothing, got {"shard":7}',
    ],
    [
      "throws",
      withFaultyRuntime('export function encode() { throw new Error("no ink"); }'),
      "members/an occurrence",
      "the testee failed: Error: no ink",
    ],
  ])("a runtime that %s is caught", async (_, language, only, difference) => {
    const { findings, summary } = await conform(language, { only });
    expect(findings).toMatchObject([{ rule: "case-failed", message: expect.stringContaining(difference) }]);
    expect(summary).toBe("0 of 1 cases passed, 1 failed.");
  });

  test("a testee that dies is reported once, with the case that it died on", async () => {
    const { findings, summary } = await conform(scriptedTestee("process.exit(1)"), { only: "statuses/50" });
    const message = "The testee exited with status 1 while it was asked: statuses/500 is Internal (restore, json).";
    expect(findings).toEqual([{ severity: "error", rule: "testee-failed", message }]);
    expect(summary).toBe("0 of 5 cases passed, 5 got no answer. 5 checks were left out, for want of: binary.");
  });
});

describe("a known-failing list", { timeout: 30_000 }, () => {
  const only = "members/an occurrence adds its own members";
  const knownFailing = parseKnownFailing(`# Not yet.\r\n\r\n  ${only}\r\n`, "known.txt");

  test("excuses a case that fails", async () => {
    const result = await conform(dropsCorrelation, { only, knownFailing });
    expect(result).toMatchObject({ findings: [], summary: "0 of 1 cases passed, 1 known to fail." });
  });

  test("fails where a listed case passes", async () => {
    const { findings } = await conform(ts, { only, knownFailing });
    expect(findings).toMatchObject([
      { rule: "known-failing-passes", place: { file: "known.txt", line: 3, column: 3 } },
    ]);
  });

  test("fails where it names no case", () => {
    expect(unknownNames(knownFailing, new Set(["another"]))).toMatchObject([{ rule: "unknown-case" }]);
  });
});
