// The commonest error in a storm is a declared one with plain details, whose text is mostly the same every time.
// This writes it without a description in between. What it writes equals what `describe` gives.
import { DEFINITION, type Definition, RECEIVED, SENSITIVE } from "../model/definition.js";
import { escapeText, writeValue } from "../model/json-text.js";
import { MAX_BYTES } from "../model/limits.js";
import { isCoded } from "../model/tree.js";
import { isPlain } from "../model/value.js";
import type { DescribeOptions } from "./describe.js";

interface ReadyMade {
  /** The constant members for each audience, up to where the message starts. */
  readonly public: string;
  readonly internal: string;
  readonly fields: readonly string[];
}

const texts = new WeakMap<Definition, ReadyMade>();

function prepare(definition: Definition): ReadyMade {
  const { category, status, code, domain, retryable, name: type, hint, helpUrl, severity, retryAfterMs } = definition;
  const open = { category, status, code, domain, retryable, retry_after_ms: retryAfterMs, hint, help_url: helpUrl };
  const start = (members: object) => JSON.stringify({ ...members, message: "" }).slice(0, -2);
  const fields = Object.keys(definition.details ?? {});
  const text = { public: start(open), internal: start({ ...open, type, severity }), fields };
  texts.set(definition, text);
  return text;
}

/** The JSON form, or `undefined` where the error has more to it than this can write. */
export function writeReadyMade(error: unknown, options: DescribeOptions | undefined): string | undefined {
  try {
    if (
      !isCoded(error) ||
      error.remote ||
      error[RECEIVED] ||
      error[SENSITIVE] ||
      error.visibility ||
      error.truncated ||
      error.violations.length
    )
      return;
    const definition = error[DEFINITION];
    const { domain, details, message, correlationId = "" } = error;
    const isAsDeclared =
      domain === definition.domain &&
      error.code === definition.code &&
      error.category === definition.category &&
      error.status === definition.status &&
      error.retryable === definition.retryable &&
      error.retryAfterMs === definition.retryAfterMs &&
      error.hint === definition.hint &&
      error.helpUrl === definition.helpUrl;
    if (!domain || !isAsDeclared || !message) return;

    const isInternal = (options?.audience ?? "internal") === "internal";
    if (isInternal) {
      if (options?.stack !== false || error.causes.length || error.operations.length) return;
      if (error.type !== definition.name || error.severity !== definition.severity) return;
      for (const _ in error.context) return;
    }

    const ready = texts.get(definition) ?? prepare(definition);
    let text = `${isInternal ? ready.internal : ready.public}${escapeText(message)}"`;
    let next = 0;
    for (const name in details) {
      const value = details[name];
      // A declared name needs no escaping.
      const at = ready.fields.indexOf(name, next);
      if (at < 0 || !(typeof value === "string" || isPlain(value))) return;
      text += `${next ? ',"' : ',"details":{"'}${name}":${writeValue(value)}`;
      next = at + 1;
    }
    if (next) text += "}";
    text += correlationId ? `,"correlation_id":"${escapeText(correlationId)}"}` : "}";
    return text.length * 3 <= MAX_BYTES ? text : undefined;
  } catch {
    return;
  }
}
