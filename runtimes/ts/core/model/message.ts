import type { JsonValue } from "./description.js";
import { canonicalJson } from "./json-text.js";
import { ownValue, toValue } from "./value.js";
import { startWalk } from "./walk.js";

type Details = Readonly<Record<string, unknown>>;

export function renderValue(value: JsonValue | undefined): string {
  if (Array.isArray(value)) return value.map(renderValue).join(", ");
  return value && typeof value === "object" ? canonicalJson(value) : `${value ?? ""}`;
}

function valueAt(details: Details, path: string): unknown {
  return path.split(".").reduce((holder: unknown, name) => ownValue(Object(holder), name), details);
}

/** Splits a template once, for a class that renders it again and again. */
export function compileMessage(template: string): (details: Details) => string {
  // Odd parts are `{{`, `}}` or a placeholder; even parts are the text between them.
  const parts = template.split(/(\{\{|\}\}|\{[\w.]+\})/);
  const names = parts.map((part, index) => (index % 2 ? part.slice(1, -1) : ""));
  return (details) => {
    let text = "";
    for (let index = 0; index < parts.length; index++) {
      const name = names[index];
      if (name) {
        const value = details[name];
        text +=
          typeof value === "string" ? value : renderValue(toValue(valueAt(details, name), startWalk(), [details]));
      } else {
        text += index % 2 ? parts[index]?.[0] : parts[index];
      }
    }
    return text;
  };
}

export function renderMessage(template: string, details: Details): string {
  return compileMessage(template)(details);
}
