import { type Finding, formatPlace } from "../../catalog/finding.js";
import { printable } from "../../catalog/text/printable.js";
import type { Report } from "./report.js";
import { describeFinding } from "./text.js";

function xml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function junit({ command, findings, summary, passed = [] }: Report): string {
  const suite = xml(`errwire ${command}`);
  const opening = (name: string) => `    <testcase classname="${suite}" name="${xml(name)}"`;
  const testCase = (finding: Finding) => {
    const { severity, rule, message, place } = finding;
    const title = message.split("\n", 1).join("");
    const body = xml(describeFinding(finding));
    const result =
      severity === "error"
        ? `<failure type="${xml(rule)}" message="${xml(title)}">${body}</failure>`
        : `<system-out>${body}</system-out>`;
    return `${opening(`${rule}: ${place ? formatPlace(place) : title}`)}>\n      ${result}\n    </testcase>`;
  };
  // Many CI systems fail a report that holds no test.
  const names = passed.length + findings.length === 0 ? [command] : passed;
  const cases = [...findings.map(testCase), ...names.map((name) => `${opening(name)}/>`)];
  const totals = `tests="${cases.length}" failures="${findings.filter(({ severity }) => severity === "error").length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="errwire" ${totals}>`,
    `  <testsuite name="${suite}" ${totals}>`,
    ...cases,
    `    <system-out>${xml(summary)}</system-out>`,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
