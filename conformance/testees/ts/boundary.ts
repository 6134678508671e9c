import type { ApplicationError } from "errwire";
import { fromHttp, type HttpBoundaryOptions, toResponse } from "errwire/http";
import { decodeStatus } from "errwire/protobuf";
import type { Answer, Exchange, Input, ResponseInput } from "../../protocol.js";
import { type Generated, lookUp } from "./generated.js";

function optionsOf(domains: readonly string[], generated: Generated) {
  return { catalogs: domains.map((domain) => lookUp(generated.catalogs, domain)) };
}

export function readResponse(input: ResponseInput, generated: Generated): ApplicationError {
  const { status, headers, payload, catalogs } = input;
  return fromHttp({ status, headers, body: Buffer.from(payload, "base64") }, optionsOf(catalogs, generated));
}

export function readStatus({ payload, catalogs }: Omit<Input, "form">, generated: Generated): ApplicationError {
  return decodeStatus(Buffer.from(payload, "base64"), optionsOf(catalogs, generated));
}

export async function respond(error: unknown, { request, options }: Exchange, generated: Generated): Promise<Answer> {
  const { method, path, headers } = request;
  const response = toResponse(error, {
    // The boundary refuses a format that it does not know.
    ...(options as HttpBoundaryOptions<Request>),
    translations: generated.translations,
    onError: () => {},
    request: new Request(`http://localhost${path}`, { method, headers: headers.map(([name, value]) => [name, value]) }),
  });
  const payload = Buffer.from(await response.arrayBuffer()).toString("base64");
  return { status: response.status, headers: [...response.headers], payload };
}
