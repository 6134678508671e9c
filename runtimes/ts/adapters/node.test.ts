import { expect, it } from "vitest";
import { ConflictError } from "../index.js";
import { currentCorrelationId } from "../logging.js";
import { boundary } from "../node.js";
import { recorder, serve } from "../testing/loopback.js";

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
