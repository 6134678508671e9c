import { declaredClass } from "../../../catalog/declared-class.js";
import type { Entry, FieldType } from "../../../catalog/model.js";
import { words } from "../../../catalog/text/words.js";
import type { ApplicationError } from "../../../runtimes/ts/index.js";

const EXAMPLE_CORRELATION_ID = "5b0e7c1a-93d4-4f6e-8a27-c41d9e3f60b8";

/** Text that suits a field, by the last word of its name. */
const TEXTS = new Map<string, (index: number) => string>([
  ["id", (index) => `${4821 + index}`],
  ["sku", (index) => `AB-${1042 + index}`],
  ["email", (index) => `user${index + 1}@example.com`],
  ["url", (index) => `https://example.com/${index + 1}`],
  ["currency", (index) => (index % 2 ? "USD" : "EUR")],
]);

function exampleText(name: string, index: number | undefined): string {
  const parts = words(name);
  const suited = TEXTS.get(parts.at(-1)?.replace(/s$/, "") ?? "");
  return suited?.(index ?? 0) ?? [...parts, (index ?? 0) + 1].join("-");
}

/** `rank` keeps the numbers of one error apart, and `index` the items of one list. */
function exampleValue(type: FieldType, name: string, rank: number, index?: number): unknown {
  const step = index ?? 0;
  switch (type.kind) {
    case "string":
      return exampleText(name, index);
    case "enum":
      return type.values[step % type.values.length];
    case "boolean":
      return step % 2 === 0;
    case "integer":
      return rank + step;
    case "number":
      return rank + step + 0.5;
    case "int64":
      return BigInt((rank + step) * 1000 - 1);
    case "timestamp":
      return new Date(Date.UTC(2026, 0, 31, 8, step));
    case "decimal":
      return `${(rank + step) * 10 - 1}.90`;
    case "record":
      return Object.fromEntries(
        type.fields.map((field, at) => [
          field.name,
          exampleValue(field.type, field.name, type.fields.length - at, index),
        ]),
      );
    case "map":
      return { key: exampleValue(type.item, name, rank, index) };
    case "json":
      return { key: "value" };
    case "list":
      // Types nest 31 deep, so only the innermost list has two items.
      return (["list", "map", "record"].includes(type.item.kind) ? [0] : [0, 1]).map((at) =>
        exampleValue(type.item, name, rank, at),
      );
  }
}

/** The error as its generated class raises it, with a plausible value for each detail. */
export function exampleError(entry: Entry): ApplicationError {
  const { details } = entry;
  const Declared = declaredClass(entry);
  const values = details.map((field, at) => [field.name, exampleValue(field.type, field.name, details.length - at)]);
  return new Declared(Object.fromEntries(values), { correlationId: EXAMPLE_CORRELATION_ID });
}
