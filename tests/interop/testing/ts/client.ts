import { Client, credentials, Metadata } from "@grpc/grpc-js";
import { find, toApplicationError, toDescription } from "errwire";
import { clientInterceptor, fromServiceError } from "errwire/grpc";
import { wrapFetch } from "errwire/http";
import type { Call, Restored } from "../peer.js";
import { AccountLockedError, catalog, PaymentDeclinedError } from "./gen/billing.errors.js";
import { FAIL } from "./service.js";

const catalogs = [catalog];

export async function send({ via, target, request = "", method = "GET", headers = {} }: Call): Promise<unknown> {
  if (via === "http") return (await wrapFetch(fetch, { catalogs })(target, { method, headers })).text();
  const client = new Client(target, credentials.createInsecure(), { interceptors: [clientInterceptor({ catalogs })] });
  const metadata = new Metadata();
  for (const [name, value] of Object.entries(headers)) metadata.set(name, value);
  return new Promise((done, fail) => {
    client.makeUnaryRequest(FAIL.path, FAIL.requestSerialize, FAIL.responseDeserialize, request, metadata, (error) =>
      error ? fail(fromServiceError(error)) : done(undefined),
    );
  }).finally(() => client.close());
}

export function restored(error: unknown): Restored {
  const declined = find(error, PaymentDeclinedError)?.details;
  const locked = find(error, AccountLockedError)?.details;
  const computed = [
    ...(declined
      ? [declined.amount + 1n, declined.at.getTime(), declined.tries.reduce((a, b) => a + b), !declined.final]
      : []),
    ...(locked ? [locked.account + 1] : []),
  ];
  return {
    type: toApplicationError(error).constructor.name,
    computed: computed.map(String),
    description: toDescription(error),
  };
}
