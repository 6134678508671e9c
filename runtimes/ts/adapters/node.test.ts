import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { expect, it, vi } from "vitest";
import { ConflictError } from "../index.js";
import { currentCorrelationId } from "../logging.js";
import { boundary } from "../node.js";
import { recorder, rejection, serve } from "../testing/loopback.js";

it("answers for the request's event listeners, under its ID, with the status's own reason phrase", async () => {
  const url = await serve(
    boundary((request, response) => {
      response.statusMessage = "Fine";
      request.resume().on("end", () => {
        throw new ConflictError(currentCorrelationId());
      });
    }),
  );
  const response = await fetch(`${url}?trace_id=a`, { method: "POST", body: "b" });
  expect([response.statusText, (await response.json()).message]).toEqual(["Conflict", "a"]);
});

it("takes a bug for a bug, also once the caller has hung up", async () => {
  const { reports, onError } = recorder();
  const caller = new AbortController();
  const listener = async (_: unknown, response: ServerResponse) => {
    caller.abort();
    await once(response, "close");
    throw new TypeError("a bug");
  };
  await rejection(fetch(await serve(boundary(listener, { onError })), { signal: caller.signal }));
  await vi.waitFor(() => expect(reports).toMatchObject([{ severity: "error", status: 500 }]), 10_000);
});

it("reports a crash after a whole 400 as an error, and aborts nothing", async () => {
  const { reports, onError } = recorder();
  const url = await serve(
    boundary((_, response) => response.writeHead(400).end("own") && JSON.parse("{"), { onError }),
  );
  expect(await (await fetch(url)).text()).toBe("own");
  expect(reports).toMatchObject([{ severity: "error", status: 400 }]);
});

it("reports a failure after a whole response, and lets the response through", async () => {
  const { reports, onError } = recorder();
  const listener = boundary(
    (_, response) => {
      response.end("done");
      throw new ConflictError();
    },
    { onError },
  );
  expect(await (await fetch(await serve(listener))).text()).toBe("done");
  expect(reports).toMatchObject([{ severity: "error", status: 200 }]);
});
