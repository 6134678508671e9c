import type { FastifyReply, FastifyRequest } from "fastify";
import type { ApplicationError } from "../../core/errors/application-error.js";
import { isErrorStatus } from "../../core/model/category.js";
import { propertyOrUndefined } from "../../core/model/walk.js";
import { type Exchange, extend } from "../../transports/exchange.js";
import type { HttpAnswer } from "../../transports/http/answer.js";
import { invalidInput } from "../../transports/invalid.js";
import { textOf } from "../../transports/text-of.js";
import { toViolations } from "../../transports/validation.js";
import { nodeExchange } from "../node-exchange.js";

function fromSchemaError(thrown: unknown): ApplicationError | undefined {
  const part = propertyOrUndefined(thrown, "validationContext");
  const status = propertyOrUndefined(thrown, "statusCode");
  if (!(thrown instanceof Error) || typeof part !== "string" || !isErrorStatus(status) || status >= 500)
    return undefined;
  const issues = propertyOrUndefined(thrown, "validation") ?? propertyOrUndefined(thrown, "issues");
  const violations = toViolations(Array.isArray(issues) ? issues : [{ message: thrown.message }]);
  return invalidInput(thrown, violations, status, part);
}

/** While a tracer listens, Fastify puts 500 or the error's own status on the reply, which the service did not state. */
function statedStatus(thrown: unknown, { statusCode }: FastifyReply): number | undefined {
  const isDerived = [500, propertyOrUndefined(thrown, "statusCode"), propertyOrUndefined(thrown, "status")].includes(
    statusCode,
  );
  return isErrorStatus(statusCode) && !isDerived ? statusCode : undefined;
}

export function fastifyExchange(
  thrown: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Exchange<FastifyRequest> {
  return extend(nodeExchange(request, request.raw, reply.raw), {
    recognise: fromSchemaError,
    honoursStatus: true,
    shownText: (error) => textOf(error, "message"),
    response: { status: statedStatus(thrown, reply), header: (name) => reply.getHeader(name)?.toString() },
  });
}

/** Puts an answer's status and headers on the reply. */
export function prepareReply({ status, headers, drops }: HttpAnswer, reply: FastifyReply): FastifyReply {
  for (const name in reply.getHeaders()) if (drops(name)) reply.removeHeader(name);
  return reply.code(status).headers(headers);
}

const asItIs = (body: string) => body;

export function sendAnswer(answer: HttpAnswer, reply: FastifyReply): void {
  // With a serializer of its own, Fastify leaves the body and its type as they are.
  prepareReply(answer, reply).serializer(asItIs).send(answer.body);
}
