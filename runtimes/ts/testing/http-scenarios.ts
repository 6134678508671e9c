// What every boundary does over HTTP.

import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import createError from "http-errors";
import { describe, expect, it, onTestFinished } from "vitest";
import { fromResponse } from "../http.js";
import { type Audience, BadRequestError, ConflictError } from "../index.js";
import { currentCorrelationId } from "../logging.js";
import type { HttpSubject } from "./http-subjects.js";
import { recorder } from "./loopback.js";
import { AwkwardNamesError, CustomerNotFoundError, catalog } from "./orders.errors.js";

const catalogs = [catalog];
const json = { "content-type": "application/json" };
const noCustomer = () => Promise.reject(new CustomerNotFoundError());

export function holdToHttpScenarios(name: string, start: HttpSubject): void {
  describe.each<Audience>(["public", "internal"])("for the %s audience", (audience) => {
    it("answers a malformed JSON body with 400", async () => {
      const { reports, onError } = recorder();
      const url = await start(() => "ok", { audience, onError });
      const response = await fetch(`${url}/json?token=1`, { method: "POST", headers: json, body: "{oops" });
      const error = await fromResponse(response);
      expect(error).toBeInstanceOf(BadRequestError);
      expect(error.message).toMatch(audience === "public" ? "The request is not valid." : "JSON");
      expect(reports).toMatchObject([{ status: 400, severity: "info", method: "POST", path: "/json" }]);
    });

    it("answers HEAD without a body, and keeps the error's identity", async () => {
      const response = await fetch(await start(noCustomer, { audience }), { method: "HEAD" });
      expect(response.body).toBeNull();
      expect(await fromResponse(response, { catalogs })).toBeInstanceOf(CustomerNotFoundError);
    });

    it("reports a failure after the response has started, aborts it, and lives on", async () => {
      const { reports, onError } = recorder();
      const url = await start(noCustomer, { audience, onError });
      const response = await fetch(`${url}/started`, { headers: { "x-request-id": "req-1" } });
      expect(response.status).toBe(200);
      await expect(response.text()).rejects.toThrow("terminated");
      const error = { code: "CUSTOMER_NOT_FOUND" };
      expect(reports).toMatchObject([{ severity: "error", status: 200, correlationId: "req-1", error }]);
      expect((await fetch(url)).status).toBe(404);
    });
  });

  it("takes a SyntaxError of the handler's own for a server fault", async () => {
    const url = await start(() => JSON.parse("{oops"), { onError: recorder().onError });
    expect((await fetch(`${url}/json`, { method: "POST", headers: json, body: "{}" })).status).toBe(500);
  });

  it("keeps the status and the headers of http-errors, and its text to itself", async () => {
    const thrown = createError(405, "PRIVATE", { headers: { Allow: "POST", "X-Other": "1", "Retry-After": "3" } });
    const response = await fetch(await start(() => Promise.reject(thrown)));
    expect(await response.json()).toMatchObject({ status: 405, category: "Unsupported", code: "UNSUPPORTED" });
    expect(["allow", "retry-after", "x-other"].map((it) => response.headers.get(it))).toEqual(["POST", "3", "1"]);
  });

  it("drops the headers of the intended body, and keeps the others", async () => {
    const { headers } = await fetch(await start(noCustomer));
    // A Fetch handler has no response until it returns one.
    const earlier = name !== "Fetch";
    expect(headers.get("access-control-allow-origin")).toBe(earlier ? "*" : null);
    expect(headers.get("vary")).toBe(earlier ? "Origin, Accept" : "Accept");
    expect(headers.get("content-type")).toBe("application/json");
    expect([headers.get("etag"), headers.get("content-disposition")]).toEqual([null, null]);
  });

  it("writes a problem document whose details clash with no member", async () => {
    const details = { status: "open", type: "gift", errors: "none", message: "hi" };
    const url = await start(() => Promise.reject(new AwkwardNamesError(details)));
    const response = await fetch(url, { headers: { accept: "application/problem+json" } });
    expect(response.headers.get("content-type")).toBe("application/problem+json");
    expect(await response.clone().json()).toMatchObject({ status: 409, title: "Conflict", details });
    expect(await fromResponse(response, { catalogs })).toBeInstanceOf(AwkwardNamesError);
  });

  it.each(["注文-1", "a\r\nSet-Cookie: b"])("replaces the request's ID %j", async (id) => {
    const response = await fetch(`${await start(noCustomer)}/?correlation_id=${encodeURIComponent(id)}`);
    expect(response.headers.get("x-request-id")).toMatch(/^[\da-f-]{36}$/);
    expect((await fromResponse(response)).correlationId).toBe(response.headers.get("x-request-id"));
  });

  it("gives each of 1,000 POSTs at once its own ID, behind the body parser", async () => {
    const url = await start(async (body) => {
      await sleep(Number(Reflect.get(Object(body), "wait")));
      throw new ConflictError(currentCorrelationId());
    });
    // Requests take turns on their connections, so a context that stuck to one would show.
    const agent = new Agent({ keepAlive: true, maxSockets: 200 });
    onTestFinished(() => agent.destroy());
    const ids = Array.from({ length: 1000 }, (_, index) => `req-${index}`);
    const post = (id: string, index: number) =>
      new Promise<string>((done, fail) => {
        const options = { method: "POST", agent, headers: { ...json, "x-request-id": id } };
        const sent = request(`${url}/json`, options, (response) => done(text(response))).on("error", fail);
        sent.write('{"wait":');
        setImmediate(() => sent.end(`${index % 7}}`));
      });
    const bodies = (await Promise.all(ids.map(post))).map((body) => JSON.parse(body));
    expect(bodies.map((body) => [body.message, body.correlation_id])).toEqual(ids.map((id) => [id, id]));
  });
}
