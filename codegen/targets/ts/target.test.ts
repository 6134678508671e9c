import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { hasErrors } from "../../../catalog/finding.js";
import { compile } from "../../../catalog/testing/catalog.js";
import { type Files, scratchFolder } from "../../../catalog/testing/folder.js";
import { ts } from "./target.js";

const SHOP = `domain: shop
errors:
  ORDER_NOT_FOUND:
    category: NotFound
    message: Order {orderId} was not found.
    details: { orderId: string }
  PAYMENT_DECLINED:
    category: FailedPrecondition
    message: { en: Declined., de: Abgelehnt. }
    details: { amount: int64, reason: { enum: [expired, stolen] } }
    context: { shard: integer? }
  CLOSED: { category: Unavailable, message: The shop is closed. }
`;

const LONG = "AVeryLongNameOfARecordThatFillsALine";

/** Types and sets that are too long for a line, and names that generated code would like for itself. */
const CROWDED = `domain: crowded
types:
  ${LONG}:
    description: Ends a comment */ and is @internal.
    fields:
      then: string
      nested: map<map<list<map<${LONG}Too>>>>
      maybe: list<list<map<map<${LONG}Too>>>>?
      perhaps: map<${LONG}Too>?
      answer: { enum: [the first of two long values, the second of two long values], optional: true }
  ${LONG}Too: { enum: [the first of three values, the second of three values, the third of three values] }
  AnyCrowdedError: { fields: { unused: json } }
errors:
  IS_CROWDED: { category: Conflict, message: No., details: { value: ${LONG} } }
  RECORDS: { name: Records, category: Conflict, message: No., hint: "{ a } \${b}", details: { value: decimal } }
sets:
  CrowdedError: [IS_CROWDED]
  ${LONG}Error: [IS_CROWDED, RECORDS]
`;

const STRICT = `--strict --declaration --isolatedModules --noUnusedLocals --exactOptionalPropertyTypes
  --erasableSyntaxOnly --target es2022 --module nodenext --outDir out`.split(/\s+/);

/** A user's project, with errwire installed and the errors generated. */
function project(files: Files, type = "module"): string {
  const awkward = readFileSync("codegen/testing/awkward.errors.yaml", "utf8");
  const payments = readFileSync("catalog/testing/payments.errors.yaml", "utf8");
  const { domains, findings } = compile(SHOP, awkward, payments, CROWDED, "domain: empty\nerrors:\n");
  expect(hasErrors(findings)).toBe(false);
  const generated = Object.fromEntries(ts.render(domains).map(({ path, text }) => [`gen/${path}`, text]));
  const folder = scratchFolder({ "package.json": JSON.stringify({ type }), ...generated, ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve(), join(folder, "node_modules/errwire"), "junction");
  return folder;
}

function node(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

const tsc = (cwd: string, ...args: string[]) =>
  node(cwd, resolve("node_modules/typescript/bin/tsc"), ...STRICT, ...args);

test("Biome has nothing to format and nothing to say", () => {
  // Its union fits on a line of its own, and not behind its name.
  const entries = ["PAYMENT_DECLINED", "ACCOUNT_LOCKED", "LEDGER_BROKEN"].map(
    (code) => `  ${code}: { category: Conflict, message: No. }`,
  );
  const [billing] = ts.render(compile(`domain: billing\nerrors:\n${entries.join("\n")}\n`).domains);
  const folder = project({
    "biome.json": '{ "formatter": { "indentStyle": "space" } }',
    [`gen/${billing.path}`]: billing.text,
  });
  const result = node(folder, resolve("node_modules/@biomejs/biome/bin/biome"), "check", "--error-on-warnings", "gen");
  expect(result.output).toMatch(/^Checked 6 files[^\n]*\n$/);
  expect(result.status).toBe(0);
});

test("wrong use is a compile error, and right use is not", () => {
  const use = `import { decode, find } from "errwire";
import { ClosedError, OrderNotFoundError, PaymentDeclinedError, type ShopError } from "./gen/shop.errors.js";

new ClosedError();
new PaymentDeclinedError({ amount: 1n, reason: "expired" }, { context: { shard: 1 } });
// @ts-expect-error no details
new OrderNotFoundError();
// @ts-expect-error a missing detail
new PaymentDeclinedError({ amount: 1n });
// @ts-expect-error a wrong type
new OrderNotFoundError({ orderId: 42 });
// @ts-expect-error an undeclared detail
new OrderNotFoundError({ orderId: "42", extra: 1 });
// @ts-expect-error a value outside the enum
new PaymentDeclinedError({ amount: 1n, reason: "bored" });
// @ts-expect-error a wrong type in the context
new PaymentDeclinedError({ amount: 1n, reason: "stolen" }, { context: { shard: "1" } });
// @ts-expect-error a misspelt detail
find(decode(""), OrderNotFoundError)?.details.orderID;

export function exhaustive(error: ShopError): string | bigint {
  switch (error.code) {
    case "ORDER_NOT_FOUND": return error.details.orderId;
    case "PAYMENT_DECLINED": return error.details.amount;
    case "CLOSED": return error.message;
    default: return error satisfies never;
  }
}

export function notExhaustive(error: ShopError): void {
  switch (error.code) {
    case "ORDER_NOT_FOUND": case "CLOSED": return;
    // @ts-expect-error a code is not handled
    default: error satisfies never;
  }
}
`;
  const files = ["use.ts", "gen/awkward.errors.ts", "gen/empty.errors.ts"];
  expect(tsc(project({ "use.ts": use }), "--verbatimModuleSyntax", ...files)).toEqual({ status: 0, output: "" });
});

test("generated code compiles under isolatedDeclarations", () => {
  const files = ["awkward", "crowded", "empty", "payments", "shop"].map((name) => `gen/${name}.errors.ts`);
  expect(tsc(project({}), "--isolatedDeclarations", ...files)).toEqual({ status: 0, output: "" });
});

test("named types, sets and guards are typed at every depth", () => {
  const use = `import type { JsonValue } from "errwire";
import * as payments from "./gen/payments.errors.js";

class Price { cost = 1; get amount() { return "19.90"; } currency = "EUR"; }
const rest = { labels: { a: "b" }, accepted: ["visa"], attemptsLeft: 1, holder: "h" } as const;
new payments.LinesDeclinedError({ ...rest, total: new Price(), lines: [{ sku: "a", quantity: 1, price: new Price() }] });
// @ts-expect-error a number for a decimal, three levels down
new payments.LinesDeclinedError({ ...rest, total: new Price(), lines: [{ sku: "a", quantity: 1, price: { amount: 1, currency: "EUR" } }] });
// @ts-expect-error a value outside a named enum
new payments.LinesDeclinedError({ ...rest, total: new Price(), lines: [], accepted: ["jcb"] });

export const asJson = (money: payments.Money): JsonValue => money;

export function caught(error: unknown): readonly payments.Line[] | payments.Card | string {
  if (!payments.isPaymentsError(error)) throw error;
  switch (error.code) {
    case "LINES_DECLINED": return error.details.lines;
    case "CARD_EXPIRED": return error.details.card;
    case "CART_NOT_FOUND": return error.details.cartId;
    default: return error satisfies never;
  }
}

export function outsideTheSet(error: payments.CheckoutError): string {
  return payments.isCardError(error) ? error.code : error.details.cartId;
}
`;
  expect(tsc(project({ "use.ts": use }), "use.ts")).toEqual({ status: 0, output: "" });
});

test("a class named like the domain's union or its guard keeps its name", () => {
  const errors = ["SHOP", "ANY_SHOP", "IS_SHOP"].map((code) => `  ${code}: { category: Conflict, message: No. }\n`);
  const [file] = ts.render(compile(`domain: shop\nerrors:\n${errors.join("")}`).domains);
  const use = `import { AnyShopError, IsShopError, isAnyAnyShopError, ShopError } from "./shop.js";
console.log([new ShopError(), new AnyShopError(), new IsShopError()].every(isAnyAnyShopError));`;
  const folder = project({ "shop.ts": file?.text ?? "", "use.ts": use });
  expect(tsc(folder, "use.ts")).toEqual({ status: 0, output: "" });
  expect(node(folder, "out/use.js").output).toMatch(/true/);
});

test("a generated class has its category's type, so instanceof picks it from a union", () => {
  const use = `import { type ApplicationError, BadRequestError, ConflictError, NotFoundError, ValidationFailedError } from "errwire";
import { OrderNotFoundError, type PaymentDeclinedError } from "./gen/shop.errors.js";

export const missing: NotFoundError = new OrderNotFoundError({ orderId: "42" });
export const invalid: BadRequestError = new ValidationFailedError();
// @ts-expect-error another category
export const conflict: ConflictError = new OrderNotFoundError({ orderId: "42" });

export function narrow(error: OrderNotFoundError | PaymentDeclinedError): string {
  return error instanceof NotFoundError ? error.details.orderId : error.code;
}

export function narrowTwice(error: ApplicationError): string {
  if (!(error instanceof NotFoundError)) return error instanceof BadRequestError ? error.message : error.code;
  return error instanceof OrderNotFoundError ? error.details.orderId : error.code;
}
`;
  expect(tsc(project({ "use.ts": use }), "use.ts")).toEqual({ status: 0, output: "" });
});

test("a subclass of a generated class can override toJSON", () => {
  const use = `import type { ErrorDescription } from "errwire";
import { ClosedError } from "./gen/shop.errors.js";

export class ClosedTodayError extends ClosedError {
  override toJSON(): ErrorDescription { return { ...super.toJSON(), hint: "Come back tomorrow." }; }
}
`;
  expect(tsc(project({ "use.ts": use }), "use.ts")).toEqual({ status: 0, output: "" });
});

test("instanceof Error and ApplicationError tell a generated error from a value, in both branches", () => {
  const use = `import { ApplicationError, wrap } from "errwire";
import { OrderNotFoundError } from "./gen/shop.errors.js";

type Result = { total: number } | OrderNotFoundError;

export const byError = (result: Result) => (result instanceof Error ? result.details.orderId : result.total);
export const byBase = (result: Result) => (result instanceof ApplicationError ? result.details.orderId : result.total);
export const wrapped: OrderNotFoundError = wrap(new OrderNotFoundError({ orderId: "42" }), "load order");
`;
  expect(tsc(project({ "use.ts": use }), "use.ts")).toEqual({ status: 0, output: "" });
});

test("a declaration file can name the type of a catalog's classes", () => {
  const use = 'import { catalog } from "./gen/shop.errors.js";\nexport const classes = catalog.errors;';
  expect(tsc(project({ "use.ts": use }), "use.ts")).toEqual({ status: 0, output: "" });
});

test("a catalog of 2,000 errors is not too complex for tsc", () => {
  const codes = Array.from({ length: 2000 }, (_, index) => `  CODE_${index}: { category: NotFound, message: Gone. }\n`);
  const [file] = ts.render(compile(`domain: large\nerrors:\n${codes.join("")}`).domains);
  expect(tsc(project({ "large.ts": file?.text ?? "" }), "large.ts")).toEqual({ status: 0, output: "" });
});

const ROUND_TRIP = `import { decode, encode } from "errwire";
import { catalog, EveryTypeError, KeywordsError } from "./gen/awkward.errors.js";

const sent = new KeywordsError({ message: "m", name: "n", code: 1, from: "f", class: "c", ["__proto__"]: "p", constructor: "k" });
const got = decode(encode(sent), { catalogs: [catalog] });
const only = "a_single_value_that_is_so_long_that_it_does_not_fit_on_the_line_of_its_name";
const { message } = new EveryTypeError({ amount: 5n, grid: [], extra: null, answer: "NO", only });
console.log(JSON.stringify([got instanceof KeywordsError, got.name, got.message, Object.keys(got.details), message]));
`;

const RESTORED = [
  true,
  "KeywordsError",
  "m n 1 f c p k",
  ["message", "name", "code", "from", "class", "__proto__", "constructor"],
  'Costs $5, {really}: "it\'s" \\ `due`\n\u2028\u202e\u001b[31m',
];

test.each(["module", "commonjs"])("awkward names and texts survive in a package of type %s", (type) => {
  const folder = project({ "main.ts": ROUND_TRIP }, type);
  expect(tsc(folder, "main.ts")).toEqual({ status: 0, output: "" });
  expect(JSON.parse(node(folder, "out/main.js").output)).toEqual(RESTORED);
});

test("the same holds in a minified bundle", () => {
  const folder = project({ "main.ts": ROUND_TRIP });
  buildSync({ absWorkingDir: folder, entryPoints: ["main.ts"], outfile: "bundle.js", bundle: true, minify: true });
  expect(JSON.parse(node(folder, "bundle.js").output)).toEqual(RESTORED);
});

test("a bundle holds only the classes that it uses, and no translations", () => {
  const folder = project({ "main.ts": 'export { PaymentDeclinedError } from "./gen/shop.errors.js";' });
  const { outputFiles } = buildSync({ absWorkingDir: folder, entryPoints: ["main.ts"], bundle: true, write: false });
  expect(outputFiles[0]?.text).toContain("PAYMENT_DECLINED");
  expect(outputFiles[0]?.text).not.toMatch(/ORDER_NOT_FOUND|Abgelehnt|declareV2/);
});
