// What generated code uses. Code generated for version 1 runs on every later runtime; a change takes a new name.

import type { Definition } from "../model/definition.js";
import { compileMessage } from "../model/message.js";
import { ownValue, setOwn } from "../model/value.js";
import { type ApplicationError, define, type OccurrenceOptions } from "./application-error.js";
import type { OfCategory } from "./category-base.js";
import { classOfCategory } from "./category-class.js";

/** The errors of one domain. Each generated file exports one, for `decode` and the clients. */
export interface Catalog {
  readonly domain: string;
  // Written out, since a user's declaration file cannot name a type that is not exported.
  readonly errors: readonly (abstract new (
    ...args: never
  ) => ApplicationError)[];
}

/** The messages of one domain in other languages. Each generated file exports one, for `localize` and boundaries. */
export interface Translations {
  readonly domain: string;
  /** The default language. */
  readonly locale: string;
  /** Templates by code, then by language tag. */
  readonly messages: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The same for hints. */
  readonly hints?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export interface Shape {
  domain: string;
  code: string;
  category?: string;
  details?: object;
  context?: object;
}

type Fields<S, Key extends string> = S extends Record<Key, infer F> ? F : Record<string, never>;
type NoneRequired<F> = Record<never, never> extends F ? true : false;

/** A sender may know values of an enum that this code does not. */
type Open<T> = [T] extends [string | undefined] ? T | (string & {}) : T;

type Options<S> = Omit<OccurrenceOptions, "context"> &
  (S extends { context: infer C }
    ? NoneRequired<C> extends true
      ? { readonly context?: (C & Record<string, unknown>) | undefined }
      : { readonly context: C & Record<string, unknown> }
    : Pick<OccurrenceOptions, "context">);

type Arguments<S> =
  NoneRequired<Fields<S, "context">> extends false
    ? [details: Fields<S, "details">, options: Options<S>]
    : NoneRequired<Fields<S, "details">> extends false
      ? [details: Fields<S, "details">, options?: Options<S>]
      : [details?: Fields<S, "details">, options?: Options<S>];

type Details<S> = S extends { details: infer D } ? { readonly [K in keyof D]: Open<D[K]> } : Record<never, never>;

// An interface, because intersecting would leave `details` open to a misspelt key, and `instanceof ApplicationError`
// narrows a type away only where it is derived from that class.
interface Instance<S extends Shape> extends ApplicationError {
  readonly domain: S["domain"];
  readonly code: S["code"];
  readonly details: Details<S>;
}

type Category<S> = S extends { category: infer Name extends string } ? OfCategory<Name> : unknown;

/** For generated code. */
export type DeclaredV1<S extends Shape> = new (...args: Arguments<S>) => Instance<S> & Category<S>;

/** Reads a field, also from a getter. What every object inherits, such as `constructor`, was not given. */
export function givenField(given: Readonly<Record<string, unknown>> | undefined, field: string): unknown {
  const value = given?.[field];
  return given && (typeof value === "object" || typeof value === "function") && field in {}
    ? ownValue(given, field)
    : value;
}

/** For generated code: the base of one declared error's class. */
export function declareV1<S extends Shape>(definition: Definition & Pick<S, "domain" | "code">): DeclaredV1<S> {
  const fields = Object.keys(definition.details ?? {});
  let render: ReturnType<typeof compileMessage> | undefined;

  // Details are public, so what the catalog does not declare stays out of them.
  function declared(given: Record<string, unknown> | undefined): Record<string, unknown> {
    const details: Record<string, unknown> = {};
    for (const field of fields) {
      const value = givenField(given, field);
      if (value !== undefined) setOwn(details, field, value);
    }
    return details;
  }

  class Declared extends classOfCategory(definition.category, definition.status) {
    declare readonly details: Record<string, unknown>;

    constructor(given?: Record<string, unknown>, options?: OccurrenceOptions) {
      const details = declared(given);
      render ??= compileMessage(definition.message);
      super(render(details), options);
      this.details = details;
    }
  }
  return define(Declared, definition) as never;
}
