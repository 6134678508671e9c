import * as Nest from "@nestjs/common";
import { BaseExceptionFilter } from "@nestjs/core";
import { Type } from "class-transformer";
import { IsEmail, IsInt, Min, ValidateNested } from "class-validator";
import { describe, expect, it } from "vitest";
import { fromResponse } from "../../../runtimes/ts/http.js";
import { ValidationFailedError } from "../../../runtimes/ts/index.js";
import { currentCorrelationId } from "../../../runtimes/ts/logging.js";
import { boundary } from "../../../runtimes/ts/nest.js";
import { holdToHttpScenarios } from "../../../runtimes/ts/testing/http-scenarios.js";
import { andThen, EARLIER_HEADERS, started } from "../../../runtimes/ts/testing/http-subjects.js";
import { listen, recorder } from "../../../runtimes/ts/testing/loopback.js";
import { OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";
import { holdToScenarios } from "../../../runtimes/ts/testing/scenarios.js";
import { overHttp } from "../../../runtimes/ts/testing/subjects.js";
import { createApp, ready } from "./services/nest-app.mjs";

const { All, Body, Get, Post, Res, ValidationPipe } = Nest;

class Item {}
class Order {}
for (const decorate of [IsInt(), Min(1, { message: "Order at least one" })]) decorate(Item.prototype, "count");
IsEmail()(Order.prototype, "email");
for (const decorate of [ValidateNested({ each: true }), Type(() => Item)]) decorate(Order.prototype, "items");

const BAD_ORDER = { email: "PRIVATE", items: [{ count: 1 }, { count: 0 }] };
const VIOLATIONS = [
  { field: "email", description: "email must be an email", code: "isEmail" },
  { field: "items[1].count", description: "Order at least one", code: "min" },
];

const post = (url, body) =>
  fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });

describe.each(["express", "fastify"])("NestJS on %s", (platform) => {
  async function serve(routes, options, prepare = (_app) => {}) {
    const app = await createApp(platform, routes);
    if (options) boundary(app, options);
    prepare(app);
    return listen(await ready(app));
  }

  const start = (work, options = {}) => {
    const run = (body, reply) => {
      for (const [name, value] of Object.entries(EARLIER_HEADERS)) reply.header(name, value);
      return andThen(work, body, (text) => text);
    };
    const stream = async (reply) => {
      for await (const chunk of started(work)) (reply.raw ?? reply).write(chunk);
    };
    const routes = [
      { on: Get("started"), takes: [Res()], run: stream },
      { on: All(["/", "json"]), takes: [Body(), Res({ passthrough: true })], run },
    ];
    return serve(routes, options);
  };

  holdToScenarios(overHttp(start));
  holdToHttpScenarios("NestJS", start);

  const takingOrder = (...pipes) => [{ on: Post(), takes: [Body(...pipes)], types: [Order], run: () => "ok" }];
  const failing = (thrown) => [{ on: Get(), run: () => Promise.reject(thrown) }];

  it("gives the fields of a global ValidationPipe, without their values", async () => {
    const { reports, onError } = recorder();
    const url = await serve(takingOrder(), { onError }, (app) => app.useGlobalPipes(new ValidationPipe()));
    const response = await post(url, BAD_ORDER);
    expect(await response.clone().text()).not.toContain("PRIVATE");
    const error = await fromResponse(response);
    expect(error).toBeInstanceOf(ValidationFailedError);
    expect(error).toMatchObject({ status: 400, violations: VIOLATIONS });
    expect(reports).toMatchObject([{ status: 400, severity: "info" }]);
  });

  it.each([
    ["its own status", { errorHttpStatusCode: 422 }, 422, VIOLATIONS],
    ["a factory of its own", { exceptionFactory: async (all) => new Nest.BadRequestException(all) }, 400, VIOLATIONS],
    ["its messages turned off", { disableErrorMessages: true }, 400, []],
  ])("follows a parameter's ValidationPipe with %s", async (_, options, status, violations) => {
    const url = await serve(takingOrder(new ValidationPipe(options)), {});
    expect(await fromResponse(await post(url, BAD_ORDER))).toMatchObject({ status, violations });
  });

  it("names the parameter that a parsing pipe refuses", async () => {
    const url = await serve([{ on: Get(), takes: [Nest.Query("page", Nest.ParseIntPipe)], run() {} }], {});
    expect((await fromResponse(await fetch(`${url}?page=x`))).violations).toMatchObject([{ field: "page" }]);
  });

  it.each([
    [false, "The resource was not found."],
    [true, "No row 7."],
  ])("keeps an HttpException's status, and with expose: %s says %j", async (expose, message) => {
    const url = await serve(failing(new Nest.NotFoundException("No row 7.")), { expose });
    expect(await fromResponse(await fetch(url))).toMatchObject({ status: 404, category: "NotFound", message });
  });

  it("answers what a catch-all filter passes on", async () => {
    const seen = [];
    class Passing extends BaseExceptionFilter {
      catch(thrown, host) {
        seen.push(thrown);
        super.catch(thrown, host);
      }
    }
    const error = new OrderNotFoundError({ orderId: "42" });
    const url = await serve(failing(error), {}, (app) => app.useGlobalFilters(new Passing(app.getHttpAdapter())));
    expect(await fromResponse(await fetch(url))).toMatchObject({ code: "ORDER_NOT_FOUND" });
    expect(seen).toEqual([error]);
  });

  it("holds the ID in a middleware, and answers its failure", async () => {
    const refuse = () => Promise.reject(new OrderNotFoundError({ orderId: currentCorrelationId() }));
    const app = await createApp(platform, failing(null), { configure: (it) => it.apply(refuse).forRoutes("/") });
    boundary(app);
    const response = await fetch(await listen(await ready(app)), { headers: { "x-request-id": "req-1" } });
    expect(await fromResponse(response)).toMatchObject({ status: 404, details: { orderId: "req-1" } });
  });

  it("answers a request outside the global prefix", async () => {
    const url = await serve([], {}, (app) => app.setGlobalPrefix("api"));
    for (const path of ["/api/none", "/none"]) {
      expect(await (await fetch(url + path)).json()).toMatchObject({ status: 404, category: "NotFound" });
    }
  });

  it("leaves an app without a boundary as it was", async () => {
    await serve([], {});
    const url = await serve(failing(new Nest.NotFoundException("No row 7.")), undefined);
    expect(await (await fetch(url)).json()).toMatchObject({ statusCode: 404, message: "No row 7." });
  });
});

it("refuses what is no Nest app", () => {
  expect(() => boundary({})).toThrow("errwire/nest takes the app");
});
