// A pipe turns its validator's issues into sentences, from which no field can be told. So they are taken beforehand.

import { isErrorStatus } from "../../core/model/category.js";
import type { Violation } from "../../core/model/description.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { joinPath } from "../../formats/field-path.js";
import { noteInvalidInput } from "../../transports/invalid.js";
import { textOf } from "../../transports/text-of.js";
import { toViolations } from "../../transports/validation.js";

type Key = string | number;

/** What the pipe had passed to its `exceptionFactory`, by the exception that came of it. */
const issuesOf = new WeakMap<object, unknown>();
const watched = new WeakSet<object>();

function watchPipe(pipe: object): void {
  if (watched.has(pipe)) return;
  watched.add(pipe);
  const make = propertyOrUndefined(pipe, "exceptionFactory");
  if (typeof make !== "function") return;
  Reflect.set(pipe, "exceptionFactory", function (this: unknown, issues: unknown, ...rest: unknown[]) {
    const keep = (made: unknown) => {
      if (made instanceof Error) issuesOf.set(made, issues);
      return made;
    };
    const made = make.call(this, issues, ...rest);
    return made instanceof Promise ? made.then(keep) : keep(made);
  });
}

/** The tree of class-validator, in which an array's index is a property too. */
function ofClassValidator(issue: unknown, parent: Key[]): Violation[] {
  const property = textOf(issue, "property");
  const path = [...parent, Array.isArray(propertyOrUndefined(issue, "target")) ? Number(property) : property].filter(
    (it) => it !== "",
  );
  const own = Object.entries(Object(propertyOrUndefined(issue, "constraints"))).map(([code, description]) => ({
    field: joinPath(path),
    description: `${description}`,
    code,
  }));
  return [
    ...own,
    ...[propertyOrUndefined(issue, "children") ?? []].flat().flatMap((child) => ofClassValidator(child, path)),
  ];
}

function violationsOf(issues: unknown, parameter: string): Violation[] {
  return [issues].flat().flatMap((issue) => {
    if (typeof issue === "string") return { field: parameter, description: issue };
    const isTree = propertyOrUndefined(issue, "constraints") || propertyOrUndefined(issue, "children");
    const found = isTree ? ofClassValidator(issue, []) : toViolations([Object(issue)]);
    return found.map((violation) => ({ ...violation, field: violation.field || parameter }));
  });
}

function note(thrown: unknown, metadata: unknown): void {
  const status = propertyOrUndefined(thrown, "status");
  if (!(thrown instanceof Error) || !issuesOf.has(thrown) || !isErrorStatus(status) || status >= 500) return;
  // Only what Nest would have told the caller, so that `disableErrorMessages` holds.
  const shown = JSON.stringify(propertyOrUndefined(thrown, "response") ?? "");
  const isShown = ({ description }: Violation) => shown.includes(JSON.stringify(description).slice(1, -1));
  const violations = violationsOf(issuesOf.get(thrown), textOf(metadata, "data")).filter(isShown);
  if (violations.length) noteInvalidInput(thrown, violations, status, textOf(metadata, "type"));
}

/** Watches each pipe, global or not, as it is first used. `consumer` is Nest's `PipesConsumer`. */
export function watchPipes(consumer: object): void {
  const prototype = Object.getPrototypeOf(consumer);
  if (watched.has(prototype)) return;
  watched.add(prototype);
  const { applyPipes } = prototype;
  prototype.applyPipes = function (value: unknown, metadata: unknown, pipes: object[]) {
    pipes.forEach(watchPipe);
    return Promise.resolve(applyPipes.call(this, value, metadata, pipes)).catch((thrown) => {
      try {
        note(thrown, metadata);
      } catch {
        // Issues that cannot be read leave the pipe's own exception as it is.
      }
      throw thrown;
    });
  };
}
