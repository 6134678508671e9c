import { asError } from "../model/classify.js";
import { copyWith, type ErrorClass } from "../model/copy.js";
import { DEFINITION, ORIGINAL, RECEIVED, SENSITIVE } from "../model/definition.js";
import { readDetails } from "../model/details.js";
import { joinMarks } from "../model/sensitive.js";
import { causesOf, isCoded, lastCauseOf, MAX_SEARCH } from "../model/tree.js";
import { toRecord } from "../model/value.js";
import { propertyOrUndefined, startWalk } from "../model/walk.js";
import type { ApplicationError } from "./application-error.js";

/**
 * The first error of a class in the tree of causes, depth first. Any class will do. A generated one is also found where
 * the error was restored without its catalog.
 */
export function find<T>(error: unknown, type: abstract new (...args: never) => T): T | undefined {
  const seen = new Set<unknown>();
  const pending = [error];
  while (pending.length && seen.size < MAX_SEARCH) {
    const current = pending.pop();
    if (seen.has(current)) continue;
    seen.add(current);
    for (const candidate of [
      current,
      propertyOrUndefined(current, ORIGINAL),
      isCoded(current) && retype(current, type),
    ]) {
      if (candidate instanceof type) return candidate;
    }
    for (const cause of [...causesOf(current)].reverse()) pending.push(cause);
  }
  return undefined;
}

/** The error as the generated class, if it has that identity and its details fit. */
function retype(error: ApplicationError, type: ErrorClass<unknown>): unknown {
  if (!isCoded(type.prototype) || !Object.hasOwn(Object.getPrototypeOf(type), DEFINITION)) return undefined;
  const definition = type.prototype[DEFINITION];
  const { domain, code, aliases } = definition;
  if (!domain || error.domain !== domain || !(error.code === code || aliases?.includes(error.code))) return undefined;
  const received = error[RECEIVED];
  const sent = received?.sent ?? { domain, code: error.code, details: toRecord(error.details, startWalk()) };
  const details = readDetails(definition, sent.details ?? {}, false);
  const mark = definition.sensitive && { [SENSITIVE]: joinMarks(error[SENSITIVE], definition.sensitive) };
  return details && copyWith(error, { code, details, [RECEIVED]: { ...received, sent }, ...mark }, type);
}

/** The end of the chain of first causes: the error itself where it has none. */
export function rootCause(error: unknown): Error {
  return asError(lastCauseOf(error));
}
