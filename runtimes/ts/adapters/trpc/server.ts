import type { ApplicationError } from "../../core/errors/application-error.js";
import type { ErrorDescription } from "../../core/model/description.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { boundaryFor } from "../../transports/create-boundary.js";
import { withShownText } from "../../transports/expose.js";
import { invalidInput } from "../../transports/invalid.js";
import type { BoundaryOptions } from "../../transports/options.js";
import { recategorise } from "../../transports/recategorise.js";
import { textOf } from "../../transports/text-of.js";
import { toViolations } from "../../transports/validation.js";
import { codeOfStatus, statusOfCode } from "./codes.js";

/** tRPC's `DefaultErrorShape`. */
interface Shape {
  readonly message: string;
  readonly code: number;
  readonly data: { readonly code: string; readonly httpStatus: number };
}

interface Failure<Stock extends Shape> {
  readonly error: Error;
  readonly shape: Stock;
  readonly type: string;
  readonly path: string | undefined;
  readonly ctx: unknown;
}

type Answered<Stock extends Shape> = Stock & { data: { errwire: ErrorDescription } };

function fromTrpcError(thrown: unknown): ApplicationError | undefined {
  const status = thrown instanceof Error && thrown.name === "TRPCError" && statusOfCode(textOf(thrown, "code"));
  // tRPC gives 500 to whatever it does not know.
  if (!status || status === 500) return undefined;
  const issues = propertyOrUndefined(thrown.cause, "issues");
  if (status === 400 && Array.isArray(issues)) return invalidInput(thrown, toViolations(issues), status);
  return withShownText(recategorise(thrown, undefined, status), thrown.message);
}

/** tRPC wraps whatever a procedure throws, and gives the wrapper the same message. */
function unwrap(error: Error): unknown {
  const { cause } = error;
  const isWrapper = textOf(error, "code") === "INTERNAL_SERVER_ERROR" && error.message === textOf(cause, "message");
  return cause && isWrapper ? cause : error;
}

/** Where contexts usually keep the request's headers. */
function headersIn(ctx: unknown): object {
  return Object(
    propertyOrUndefined(propertyOrUndefined(ctx, "req") ?? propertyOrUndefined(ctx, "request") ?? ctx, "headers"),
  );
}

/** The boundary for tRPC 11, as its `errorFormatter`. The hooks get the context as their `request`. */
export function boundary<Context = unknown>(
  options: BoundaryOptions<Context | undefined> = {},
): <Stock extends Shape>(failure: Failure<Stock>) => Answered<Stock> {
  const { answer } = boundaryFor(options, fromTrpcError);
  return <Stock extends Shape>({ error, shape, type, path, ctx }: Failure<Stock>) => {
    const circumstances = { request: ctx as Context | undefined, method: type, path, headers: headersIn(ctx) as never };
    const { description, status } = answer(unwrap(error), circumstances);
    // Two of tRPC's codes share the status 400.
    const { name, number } =
      status === shape.data.httpStatus ? { name: shape.data.code, number: shape.code } : codeOfStatus(status);
    const { stack: _, ...data } = Object(shape.data);
    const answered = { ...data, code: name, httpStatus: status, errwire: description };
    return { ...shape, message: description.message ?? "", code: number, data: answered };
  };
}
