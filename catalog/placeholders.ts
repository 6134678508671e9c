import type { Field } from "./model.js";

const TOKEN = /\{\{|\}\}|\{([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)\}|\{[^{}\n]{0,40}\}(?!\})|[{}]/g;

export interface Brace {
  /** `{orderId}`, or what stands around a brace that is neither a placeholder's nor doubled. */
  readonly text: string;
  readonly offset: number;
  /** What a placeholder names: `orderId` or `total.amount`. Absent for a stray brace. */
  readonly name: string | undefined;
}

/** Finds a message template's placeholders and stray braces, from left to right as the runtimes do. */
export function findBraces(template: string): Brace[] {
  const braces: Brace[] = [];
  for (let match = TOKEN.exec(template); match !== null; match = TOKEN.exec(template)) {
    const [text, name] = match;
    if (text !== "{{" && text !== "}}") braces.push({ text, offset: match.index, name });
  }
  return braces;
}

/** The fields that a placeholder's name leads through, as far as they exist, and the steps that are left. */
export function followPath(details: readonly Field[], name: string): { path: Field[]; rest: string[] } {
  const steps = name.split(".");
  const path: Field[] = [];
  let fields = details;
  for (const step of steps) {
    const field = fields.find((each) => each.name === step);
    if (field === undefined) break;
    path.push(field);
    fields = field.type.kind === "record" ? field.type.fields : [];
  }
  return { path, rest: steps.slice(path.length) };
}
