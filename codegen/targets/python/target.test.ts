import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile } from "../../../catalog/testing/catalog.js";
import { devPython } from "../../../scripts/python-env.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { run } from "../../../tests/testing/user-project.js";
import { hasMarker } from "../../output/marker.js";
import { python } from "./target.js";

const LONG = "long".repeat(18);

const PYTHONIC = String.raw`
domain: Odd.names-2
description: '"Quoted" \N{DASH} ends with a quote"'
errors:
  NAMES:
    category: FileError
    message: "{self} {_x} {_1st} {_}"
    description: "One\n\n    indented\u200b\n\tand a tab \\"
    details:
      self: string
      cause: string
      _x: integer
      _1st: boolean
      _: string
      str: list<string>?
      list: list<timestamp>?
      datetime: timestamp?
      typing: json?
      options: string?
      l: number?
      items: { type: string, optional: true, description: '""""' }
      correlationId: string?
      ${LONG}: { enum: [a, b], optional: true }
    context:
      items: { enum: [${LONG}, b], optional: true, description: Also a detail. }
  TIMEOUT: { category: Timeout, message: '"' }
  ${LONG}: { category: FailedPrecondition, message: "'", aliases: [${LONG}2] }
`;

const TYPED = `
domain: import
types:
  None: { enum: [only], description: 'A keyword, and "one" value.' }
  Zone: { enum: [UTC+1, UTC-1, ${LONG}] }
  Mapping: { fields: { property: decimal, mro: string, self: None, str: map<Zone>, status: { enum: [${LONG}, b] } } }
  Point64: { fields: { x: integer } }
  Long${LONG}:
    fields: { ${LONG}: { type: list<map<Mapping>>?, sensitive: true, description: Long. } }
  Money: { fields: { amount: decimal, currency: string } }
errors:
  TYPED:
    category: Conflict
    message: "{total.amount}"
    hint: { en: "Pay {total.amount}.", de: "Zahle {total.amount}." }
    details: { decimal: integer, dict: string, total: Money, prices: list<Money>?, zone: Zone?, point: Point64? }
  LONG: { category: Conflict, message: m, details: { value: Long${LONG} } }
sets:
  "True": [TYPED]
  Both: { description: Either., errors: [TYPED, LONG] }
`;

const { domains } = compile(
  TYPED,
  "domain: enums\ntypes: { A: { enum: [a, b] } }\nerrors: {}\n",
  readFileSync(new URL("../../testing/awkward.errors.yaml", import.meta.url), "utf8"),
  PYTHONIC,
  "domain: empty\nerrors: {}\n",
);
const files = python.render(domains);

test("each domain is a module that Python can import, and bears the marker", () => {
  expect(files.map(({ path }) => path).sort()).toEqual([
    "awkward_errors.py",
    "empty_errors.py",
    "enums_errors.py",
    "import_errors.py",
    "odd_names_2_errors.py",
  ]);
  expect(files.every(({ text }) => hasMarker(text))).toBe(true);
});

test("two fields with one keyword are refused", () => {
  const fields = "details: { id: string, contextId: string }, context: { id: string }";
  const findings = python.check?.(
    compile(`domain: a\nerrors:\n  A: { category: Internal, message: m, ${fields} }`).domains,
  );
  expect(findings?.map(({ message }) => message)).toEqual(['"id" and "contextId" are both context_id in Python']);
});

test.each([
  ["IMPORT: { category: Internal, message: m }", "warning shadows-builtin"],
  ["A: { category: Internal, message: m, name: None }", "error reserved-name"],
  ["A: { category: Internal, message: m, name: Decimal, details: { a: decimal } }", "error reserved-name"],
  ["A: { category: Internal, message: m, name: Decimal }", ""],
])("the name in %s gives %j", (entry, expected) => {
  const findings = python.check?.(compile(`domain: a\nerrors:\n  ${entry}`).domains);
  expect(findings?.map(({ severity, rule }) => `${severity} ${rule}`).join()).toBe(expected);
});

describe.runIf(toolchain("python", "the checks of generated Python"))("generated code", () => {
  let folder: string;
  const tool = (...args: string[]) => run(folder, devPython(), ...args);

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "errwire-python-"));
    for (const { path, text } of files) writeFileSync(join(folder, path), text);
    devPython();
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("passes ruff as it is rendered", async () => {
    const paths = files.map(({ path }) => path);
    expect(await tool("-m", "ruff", "check", "--isolated", "--target-version", "py311", ...paths)).toContain("passed");
    for (const columns of ["88", "120"]) {
      expect(await tool("-m", "ruff", "format", "--isolated", "--diff", "--line-length", columns, ...paths)).toBe("");
    }
  });

  test("passes mypy, which then finds a wrong use", async () => {
    // Under --strict, a comment that ignores nothing is itself an error.
    const use = `import errwire
from errwire import TimeoutError
from odd_names_2_errors import NamesError

error = NamesError(self_="a", cause_="b", x=1, field_1st=True, field_="c", correlation_id="req-1")
count: int = error.x
category: type[errwire.ApplicationError] = errwire.TimeoutError if count else TimeoutError
text: str = error.x  # type: ignore[assignment]
error.misspelt  # type: ignore[attr-defined]
NamesError()  # type: ignore[call-arg]
NamesError(self_="a", cause_="b", x=1, field_1st=True, field_="c", context_items="z")  # type: ignore[arg-type]
`;
    const typed = `import dataclasses
import typing
from decimal import Decimal

import import_errors as gen


@dataclasses.dataclass(frozen=True)
class Own:
    amount: Decimal
    currency: str
    cost: int


prices = [Own(Decimal(1), "EUR", 2)]
error = gen.TypedError(decimal=1, dict="", total=prices[0], prices=prices, zone="UTC-1")
typing.assert_type(error.total.amount, Decimal)
typing.assert_type(error.prices, list[gen.Money] | None)
error.total.amount = Decimal(2)  # type: ignore[misc]
gen.TypedError(decimal=1, dict="", total=error)  # type: ignore[arg-type]
gen.TypedError(decimal=1, dict="", total=error.total, zone="UTC")  # type: ignore[arg-type]
gen.Money(amount=1.5, currency="EUR")  # type: ignore[arg-type]
try:
    raise error
except gen.Both as caught:
    typing.assert_type(caught, gen.TypedError | gen.LongError)
except gen.AnyImportError:
    pass
`;
    writeFileSync(join(folder, "use.py"), use);
    writeFileSync(join(folder, "typed.py"), typed);
    expect(await tool("-m", "mypy", "--strict", ".")).toContain("Success");
  });

  test("keeps the names on the wire, and a catalog's text as text", async () => {
    const program = `import json, errwire, awkward_errors as awkward, odd_names_2_errors as odd
sent = odd.NamesError(self_="a", cause_="b", x=1, field_1st=True, field_="c", items="d", context_items="b")
got = errwire.decode(errwire.encode(sent), catalogs=[odd.catalog])
keywords = awkward.KeywordsError(message_="m", name="n", code_=1, from_="f", class_="c", proto="p", constructor="k")
print(json.dumps([got.message, got.details, got.context, got.self_, keywords.details["__proto__"], odd.__doc__]))`;
    expect(JSON.parse(await tool("-W", "error", "-c", program))).toEqual([
      "a 1 true c",
      { self: "a", cause: "b", _x: 1, _1st: true, _: "c", items: "d" },
      { items: "b" },
      "a",
      "p",
      String.raw`"Quoted" \N{DASH} ends with a quote"`,
    ]);
  });

  test("restores records whose names Python has a use for", async () => {
    const program = `import errwire, decimal, import_errors as gen
odd = gen.Mapping_(property_=decimal.Decimal("1.50"), mro_="m", self_="only", str_={"a": "UTC+1"}, status="b")
long = gen.LongError(value={"${LONG}": [{"key": odd}]})
typed = gen.TypedError(decimal=1, dict="", total={"amount": 1}, point=gen.Point64(x=1))
got = errwire.decode(errwire.encode(long), catalogs=[gen.catalog])
print(got.value.${LONG}[0]["key"] == odd, errwire.to_description(typed)["details"]["point"], gen.True_ == (gen.TypedError,))`;
    expect((await tool("-W", "error", "-c", program)).trim()).toBe("True {'x': 1} True");
  });

  test("warns of each builtin that a class can hide", async () => {
    const names = await tool("-c", "import builtins; print(*(name for name in dir(builtins) if name[0].isupper()))");
    const entries = names
      .trim()
      .split(" ")
      .map((name, at) => `  C${at}: { category: Internal, message: m, name: "${name}" }`);
    const findings = python.check?.(compile(`domain: a\nerrors:\n${entries.join("\n")}`).domains);
    expect(findings).toHaveLength(entries.length);
  });

  test("gives no detail the name of an error's own attribute", async () => {
    const program = "import errwire; print(*(name for name in dir(errwire.NotFoundError()) if name[0] != '_'))";
    const names = (await tool("-c", program)).trim().split(" ");
    const details = names.map((name) => `${name}: string`).join(", ");
    const [file] = python.render(
      compile(`domain: a\nerrors:\n  A: { category: Internal, message: m, details: { ${details} } }`).domains,
    );
    expect(names).toContain("retry_after_ms");
    expect(names.filter((name) => !file?.text.includes(`\n    ${name}_ = `))).toEqual([]);
  });
});
