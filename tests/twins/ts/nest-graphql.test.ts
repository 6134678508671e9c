import { ApolloDriver } from "@nestjs/apollo";
import { UnauthorizedException } from "@nestjs/common";
import { GraphQLModule } from "@nestjs/graphql";
import { expect, it } from "vitest";
import { apolloBoundary } from "../../../runtimes/ts/graphql.js";
import { boundary } from "../../../runtimes/ts/nest.js";
import { listen, recorder } from "../../../runtimes/ts/testing/loopback.js";
import { OrderNotFoundError } from "../../../runtimes/ts/testing/orders.errors.js";
import { createApp, ready } from "./services/nest-app.mjs";
import { ask } from "./testing/graphql.js";

it("a resolver in NestJS takes the boundary of Apollo, and keeps Nest's codes", async () => {
  const fail = (thrown) => () => Promise.reject(thrown);
  const Query = {
    declared: fail(new OrderNotFoundError({ orderId: "42" })),
    crash: fail(new Error("PRIVATE")),
    refused: fail(new UnauthorizedException()),
  };
  const typeDefs = "type Query { declared: String, crash: String, refused: String }";
  const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, resolvers: { Query }, graphiql: false })];
  const app = await createApp("express", [], { imports });
  const { reports, onError } = recorder();
  boundary(app, { onError });
  const url = await listen(await ready(app));
  apolloBoundary(app.get(GraphQLModule).graphQlAdapter.instance, { onError });

  const text = await (await ask(`${url}/graphql`, "{ declared crash refused }")).text();
  const codes = JSON.parse(text).errors.map(({ extensions }) => extensions.code);
  expect(codes).toEqual(["ORDER_NOT_FOUND", "INTERNAL_SERVER_ERROR", "UNAUTHENTICATED"]);
  expect(text).not.toContain("PRIVATE");
  expect(reports.map(({ status }) => status)).toEqual([404, 500, 401]);
});
