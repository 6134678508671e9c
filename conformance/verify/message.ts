// The protocol's rules for messages, written apart from every runtime, so that `verify` can find a fault in any of them.
import { isRecord } from "../record.js";

export function expectedMessage(template: string, details: Record<string, unknown>): string {
  const step = (holder: unknown, name: string) =>
    isRecord(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
  return template.replace(/\{\{|\}\}|\{([\w.]+)\}/g, (token, field: string | undefined) =>
    field === undefined ? token.charAt(0) : textOf(field.split(".").reduce(step, details)),
  );
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  return isRecord(value) ? canonical(value) : String(value ?? "");
}

function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)}}`;
}
