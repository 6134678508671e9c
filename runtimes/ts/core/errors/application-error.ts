import { closestCategory, isErrorStatus } from "../model/category.js";
import { asError } from "../model/classify.js";
import type { CodedError } from "../model/coded-error.js";
import type { WritableError } from "../model/copy.js";
import { DEFINITION, type Definition, RECEIVED } from "../model/definition.js";
import type { ErrorDescription, Severity, Violation } from "../model/description.js";
import { hideSensitive } from "../model/sensitive.js";
import { isCoded } from "../model/tree.js";
import { NO_ENTRIES } from "../model/value.js";
import { INSPECT_HOOK } from "../write/inspect.js";
import { fitJson } from "../write/json.js";
import { describeBy, publicView } from "../write/public-view.js";

/** What varies from one occurrence of an error to the next. */
export interface OccurrenceOptions {
  /** What led to this error. Any thrown value will do. */
  readonly cause?: unknown;
  /** Further causes, which follow `cause`. */
  readonly causes?: readonly unknown[] | undefined;
  readonly correlationId?: string | undefined;
  /** Facts for operators. The public never sees them. */
  readonly context?: Readonly<Record<string, unknown>> | undefined;
  readonly violations?: readonly Violation[] | undefined;
  readonly retryAfterMs?: number | undefined;
}

/** For an error that no catalog declares. */
export interface ApplicationErrorOptions extends OccurrenceOptions {
  readonly domain?: string | undefined;
  readonly code?: string | undefined;
  /** 400 to 599. Any other gives way to the category's. */
  readonly status?: number | undefined;
  readonly retryable?: boolean | undefined;
  /** Every audience sees these. */
  readonly details?: Readonly<Record<string, unknown>> | undefined;
  readonly hint?: string | undefined;
  readonly helpUrl?: string | undefined;
  readonly severity?: Severity | undefined;
  readonly visibility?: "public" | "internal" | undefined;
}

type Options = ApplicationErrorOptions & { readonly category?: string | undefined };

type Class = typeof ApplicationError;

const NO_OPTIONS: Options = {};

export interface ApplicationError extends CodedError {}

/** The base of every errwire error. Its properties are the members of the wire form, in camelCase. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: `fillIn` and the prototype give every member a value.
export class ApplicationError extends Error {
  /** The first of `causes`. */
  declare cause: Error | undefined;

  constructor(message?: string, options: ApplicationErrorOptions & { readonly category?: string | undefined } = {}) {
    // Capturing the stack costs more with each variable that is alive in here, so the work is done elsewhere.
    super(message || defaultMessage(new.target, options));
    fillIn(this, new.target, options);
  }

  /** The stack where the error was raised, which for a restored error is in another process. */
  get stackTrace(): string | undefined {
    return (this.remote ? this[RECEIVED]?.stack : this.stack) || undefined;
  }

  /** The public view, so that `JSON.stringify` gives nothing away. */
  toJSON(): ErrorDescription {
    return describeBy((walk) => publicView(this, walk), fitJson);
  }

  /** Also matches what another copy of the package made: by domain and code, or by category. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that asks, which is the point.
    return matches(this, value);
  }
}

function defaultMessage(type: Class, options: Options): string {
  const { domain, category } = type.prototype[DEFINITION];
  return closestCategory((!domain && options.category) || category, options.status).message;
}

function fillIn(error: WritableError, type: Class, options: Options): void {
  const definition = error[DEFINITION];
  // A catalog's class takes from the options only what varies by occurrence.
  const open = definition.domain ? NO_OPTIONS : options;
  const defaults = open.category ? closestCategory(open.category, open.status) : definition;
  error.category = open.category || definition.category;
  error.status = isErrorStatus(open.status) ? open.status : defaults.status;
  error.code = open.code || defaults.code;
  error.retryable = open.retryable ?? defaults.retryable;
  error.domain = open.domain || definition.domain;
  error.details = open.details ?? error.details;
  error.type = isOwnClass(type) ? definition.name : type.name;
  if (error.type && error.type !== error.name) error.name = error.type;

  const { hint = definition.hint, helpUrl = definition.helpUrl } = open;
  const { severity = definition.severity, visibility = definition.visibility } = open;
  const { cause, causes, correlationId, context, violations, retryAfterMs = definition.retryAfterMs } = options;
  if (hint) error.hint = hint;
  if (helpUrl) error.helpUrl = helpUrl;
  if (severity) error.severity = severity;
  if (visibility) error.visibility = visibility;
  if (correlationId) error.correlationId = correlationId;
  if (context) error.context = context;
  if (violations) error.violations = violations;
  if (retryAfterMs !== undefined) error.retryAfterMs = retryAfterMs;
  if (causes) error.causes = causes.map(asError);
  if (cause !== undefined && cause !== null && cause !== causes?.[0]) error.causes = [asError(cause), ...error.causes];
  hideSensitive(error);
}

function matches(type: Class, value: unknown): boolean {
  if (Object.prototype.isPrototypeOf.call(type.prototype, value as object)) return true;
  if (!isCoded(value) || !isOwnClass(type)) return false;
  const wanted = type.prototype[DEFINITION];
  const actual = value[DEFINITION];
  if (wanted.domain) return wanted.domain === actual.domain && wanted.code === actual.code;
  return type === ApplicationError || wanted.category === actual.category || wanted.category === value.category;
}

/** False for a class that a user derived, which shares its base's definition and not its identity. */
function isOwnClass(type: Class): boolean {
  return type === ApplicationError || Object.hasOwn(Object.getPrototypeOf(type), DEFINITION);
}

/** Gives a base class its definition. The one class that extends it directly is the class of that identity. */
export function define<T extends new (...args: never) => ApplicationError>(base: T, definition: Definition): T {
  Object.defineProperty(base, DEFINITION, { value: true });
  inherit(base.prototype, { [DEFINITION]: definition, name: definition.name });
  return base;
}

function inherit(prototype: object, values: Record<PropertyKey, unknown>): void {
  for (const key of Reflect.ownKeys(values)) {
    Object.defineProperty(prototype, key, { value: values[key], writable: true, configurable: true });
  }
}

const NO_ITEMS = Object.freeze([]);

inherit(ApplicationError.prototype, {
  ...INSPECT_HOOK,
  [DEFINITION]: { ...closestCategory("Unknown"), name: "ApplicationError", category: "Unknown" },
  name: "ApplicationError",
  details: NO_ENTRIES,
  context: NO_ENTRIES,
  violations: NO_ITEMS,
  causes: NO_ITEMS,
  operations: NO_ITEMS,
  truncated: false,
  remote: false,
});

Object.defineProperty(ApplicationError.prototype, "cause", {
  configurable: true,
  get(this: ApplicationError) {
    return this.causes[0];
  },
  set(this: WritableError, cause: unknown) {
    this.causes = [...(cause === undefined || cause === null ? [] : [asError(cause)]), ...this.causes.slice(1)];
    hideSensitive(this);
  },
});
