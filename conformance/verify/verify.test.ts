import { describe, expect, test } from "vitest";
import { type Language, MissingToolchainError } from "../languages/language.js";
import { ts } from "../languages/ts.js";
import { suiteDomains } from "../suite/load.js";
import { withFaultyCode, withFaultyRuntime } from "../testing/faulty.js";
import { verify } from "./verify.js";

const domains = suiteDomains();
const other = domains.filter(({ name }) => name === "other");

describe("verify", { timeout: 30_000 }, () => {
  test("passes every type, awkward name, alias and translation", async () => {
    const { findings, passed } = await verify(domains, [ts]);
    expect(findings).toEqual([]);
    expect(passed).toHaveLength(domains.flatMap(({ entries }) => entries).length);
  });

  test("shows which receiver fails, and in which form", async () => {
    const deaf = withFaultyRuntime("export const decode = (bytes) => real.decode(bytes);", "deaf");
    const { summary, findings } = await verify(other, [ts, deaf]);
    expect(summary.split("\n").map((line) => line.split(/ {2,}/))).toEqual([
      ["JSON", "to ts", "to deaf"],
      ["from ts", "ok 3/3", "FAIL 0/3"],
      ["from deaf", "ok 3/3", "FAIL 0/3"],
      [""],
      ["Binary", "to ts", "to deaf"],
      ["from ts", "ok 3/3", "ok 3/3"],
      ["from deaf", "ok 3/3", "ok 3/3"],
      [""],
      ["0 of 3 codes verified in ts, deaf."],
    ]);
    expect(findings[0]?.message).toContain("deaf, restoring json from ts:");
  });

  test.each([
    ["status: 402", "status: 403", "status: expected 402, got 403"],
    ["The payment of", "A payment of", 'message: expected "The payment of 9223372036854775807 was declined."'],
    ['amount: "int64"', 'amount: "string"', 'details.amount: expected {"$int64":"9223372036854775807"}'],
    ["wurde abgelehnt", "ist abgelehnt", "the translation de:"],
  ])("points at the declaration where generated code has lost %s", async (text, replacement, difference) => {
    const { findings } = await verify(other, [withFaultyCode(text, replacement)]);
    const place = other[0]?.entries.find(({ code }) => code === "DECLINED")?.place;
    expect(findings).toMatchObject([{ rule: "wire-mismatch", place, message: expect.stringContaining(difference) }]);
  });

  test.each([
    ['"card.number",', "", "CARDS_REFUSED", "the log:\n  texts[0] holds the sensitive"],
    ['amount: "decimal"', 'amount: "number"', "A_RECORD", "details.value.amount: expected"],
    ["Noch {attemptsLeft}", "Noch", "TRY_AGAIN", "the hint's translation de:"],
  ])("finds that generated code has lost %s", async (text, replacement, code, difference) => {
    const payments = domains.filter(({ name }) => name === "payments");
    const { findings } = await verify(payments, [withFaultyCode(text, replacement)]);
    expect(findings.find(({ message }) => message.startsWith(`payments/${code} `))?.message).toContain(difference);
  });

  test("names a missing toolchain, and verifies the other languages", async () => {
    const cobol: Language = { name: "cobol", prepare: () => Promise.reject(new MissingToolchainError("No cobc.")) };
    const { findings, summary } = await verify(other, [cobol, ts]);
    expect(findings).toEqual([{ severity: "error", rule: "missing-toolchain", message: "cobol: No cobc." }]);
    expect(summary).toContain("3 of 3 codes verified in ts.");
  });

  test("reports a testee that dies once, and passes nothing for it", async () => {
    const { findings, passed } = await verify(other, [
      withFaultyRuntime("export const encode = () => process.exit(9);"),
    ]);
    expect(findings).toMatchObject([{ rule: "testee-failed", message: expect.stringContaining("status 9") }]);
    expect(passed).toEqual([]);
  });
});
