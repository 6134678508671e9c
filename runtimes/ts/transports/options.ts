import type { ApplicationError } from "../core/errors/application-error.js";
import type { Translations } from "../core/errors/declare.js";
import type { Audience, Severity } from "../core/model/description.js";

/** One failed request, as its operator gets it. */
export interface ErrorReport {
  /** The whole error, never the public view. */
  readonly error: ApplicationError;
  /** The value as it was thrown, before `map`: what an error tracker wants. It is not enumerable. */
  readonly thrown: unknown;
  readonly severity: Severity;
  /** The HTTP status that was answered. For gRPC and Connect, it is that of the error that was sent. */
  readonly status: number;
  /** The error's ID, which the caller is told. */
  readonly correlationId: string;
  /** The request's ID. It differs from `correlationId` where the error brought its own. */
  readonly requestId: string;
  readonly method: string;
  /** Without the query. */
  readonly path: string;
}

/** What every boundary takes. `Request` is the framework's own request. */
export interface BoundaryOptions<Request> {
  /** The default is `public`. A function decides for each request, in a service that authenticates its peers. */
  readonly audience?: Audience | ((request: Request) => Audience) | undefined;
  /** The domains whose errors the public gets as they came from a dependency, or `true` for all. */
  readonly forward?: boolean | readonly string[] | undefined;
  /** Whether the public gets the text that the framework would have shown for its own 4xx. The default is `false`. */
  readonly expose?: boolean | undefined;
  /** Gives the error that answers in place of a thrown value, or nothing to leave it as it is. */
  readonly map?: ((thrown: unknown, request: Request) => Error | null | undefined) | undefined;
  /** Gets each failure once. The default writes server faults to stderr, a line of JSON each. */
  readonly onError?: ((report: ErrorReport, request: Request) => unknown) | undefined;
  /** The `translations` of each generated file, for public answers in the caller's language. */
  readonly translations?: readonly Translations[] | undefined;
  /** Whether the internal audience gets stacks. The default is `true`. */
  readonly stack?: boolean | undefined;
  /** Whether the default log leaves out the frames of Node and of `node_modules`. The default is `false`. */
  readonly trimStacks?: boolean | undefined;
}

export function refuseOption(name: string, expected: string): never {
  throw new TypeError(`The errwire option "${name}" must be ${expected}.`);
}

/** Of every transport and its clients, so that a service can give them all one object. */
const NAMES = [
  ...["audience", "forward", "expose", "map", "onError", "translations", "stack", "trimStacks"],
  ...["format", "challenge", "notFound", "catalogs", "bodyTimeoutMs"],
];

/** For a boundary that is being set up, where a misspelt `onError` would silently lose every alarm. */
export function checkNames(options: object): void {
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) throw new TypeError(`errwire has no option "${unknown}". Its options are ${NAMES.join(", ")}.`);
}

/** Refuses a mistake when the boundary is set up, since answering a request may not fail. */
export function checkOptions(options: BoundaryOptions<never>): void {
  const { audience = "public", forward = false, expose = false, translations = [] } = options;
  if (audience !== "public" && audience !== "internal" && typeof audience !== "function") {
    refuseOption("audience", '"public", "internal" or a function');
  }
  if (typeof forward !== "boolean" && !Array.isArray(forward)) refuseOption("forward", "a list of domains, or true");
  if (typeof expose !== "boolean") refuseOption("expose", "true or false");
  if (!Array.isArray(translations) || !translations.every((table) => table?.messages)) {
    refuseOption("translations", "a list of the `translations` of generated files");
  }
  for (const hook of ["map", "onError"] as const) {
    if (options[hook] !== undefined && typeof options[hook] !== "function") refuseOption(hook, "a function");
  }
}
