// What generated code uses for an error with records, maps, decimals, sensitive details or a hint with placeholders.

import type { WritableError } from "../model/copy.js";
import { type Definition, SENSITIVE } from "../model/definition.js";
import { compileMessage } from "../model/message.js";
import { hideSensitive } from "../model/sensitive.js";
import { define, type OccurrenceOptions } from "./application-error.js";
import { classOfCategory } from "./category-class.js";
import type { DeclaredV1, Shape } from "./declare.js";
import { declaredFields, type FieldTypes, type Records, readerOf } from "./records.js";

interface DefinitionV2 extends Omit<Definition, "readValue" | "renderHint"> {
  /** A template. */
  readonly hint?: string;
  /** The fields of `context` that hold a record. */
  readonly context?: FieldTypes;
  readonly records?: Records;
}

/** For generated code: the base of one declared error's class. */
export function declareV2<S extends Shape>(stated: DefinitionV2 & Pick<S, "domain" | "code">): DeclaredV1<S> {
  const { hint = "", context, records = {}, ...rest } = stated;
  const render = compileMessage(rest.message);
  const renderHint = compileMessage(hint);

  function complete(error: WritableError, details: Record<string, unknown>, given: object | undefined): void {
    const advice = renderHint(details);
    error.details = details;
    if (advice) error.hint = advice;
    if (context && given) error.context = { ...given, ...declaredFields(context, given, records) };
    if (rest.sensitive) error[SENSITIVE] = rest.sensitive;
    hideSensitive(error);
  }

  class Declared extends classOfCategory(rest.category, rest.status) {
    constructor(given?: object, options?: OccurrenceOptions) {
      const details = declaredFields(rest.details ?? {}, given, records);
      super(render(details), options);
      complete(this, details, options?.context);
    }
  }
  return define(Declared, { ...rest, readValue: readerOf(records), renderHint }) as never;
}
