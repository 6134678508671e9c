import { isRecord, recordsOf } from "./record.js";

/** Every way in which `actual` departs from `expected`, a line each. docs/reference/cases.md lists the `$` matchers. */
export function differences(expected: unknown, actual: unknown, path = ""): string[] {
  const unless = (holds: boolean, wanted: string) =>
    holds ? [] : [`${path || "answer"}: expected ${wanted}, got ${show(actual)}`];
  if (expected === "$any") return [];
  if (expected === "$present") return unless(actual !== undefined, "a value");
  if (expected === "$absent" || expected === undefined) return unless(actual === undefined, "nothing");
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual)) return unless(false, show(expected));
    const items = expected
      .slice(0, actual.length)
      .flatMap((item, at) => differences(item, actual[at], `${path}[${at}]`));
    if (expected.length === actual.length) return items;
    return [`${path}: expected a list of ${expected.length}, got a list of ${actual.length}`, ...items];
  }
  if (!isRecord(expected)) return Object.is(expected, actual) ? [] : unless(false, show(expected));
  const { $contains, $starts } = expected;
  if (typeof $contains === "string") {
    return unless(typeof actual === "string" && actual.includes($contains), `a text with ${show($contains)}`);
  }
  if (typeof $starts === "string") {
    return unless(typeof actual === "string" && actual.startsWith($starts), `a text that starts ${show($starts)}`);
  }
  if (Array.isArray($starts)) {
    return differences($starts, Array.isArray(actual) ? actual.slice(0, $starts.length) : actual, path);
  }
  return isRecord(actual) ? memberDifferences(expected, actual, path) : unless(false, show(expected));
}

function memberDifferences(expected: Record<string, unknown>, actual: Record<string, unknown>, path: string): string[] {
  const { $open, $root, ...members } = expected;
  const keys = new Set([...Object.keys(members), ...($open ? [] : Object.keys(actual))]);
  const below = (key: string) => (path ? `${path}.${key}` : key);
  const found = [...keys].flatMap((key) => differences(own(members, key), own(actual, key), below(key)));
  return $root === undefined ? found : [...found, ...differences($root, rootOf(actual), below("(root cause)"))];
}

function own(record: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

function rootOf(description: Record<string, unknown>): Record<string, unknown> {
  const [first] = recordsOf(description.causes);
  return first ? rootOf(first) : description;
}

function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  const text = JSON.stringify(value);
  return text.length <= 200 ? text : `${text.slice(0, 140)} ... ${text.slice(-40)} (${text.length} characters)`;
}
