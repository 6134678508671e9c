// One schema behind Apollo Server and behind Yoga.

import { createServer } from "node:http";
import { ApolloServer } from "@apollo/server";
import { expressMiddleware } from "@as-integrations/express5";
import express from "express";
import { createSchema, createYoga } from "graphql-yoga";
import { apolloBoundary, yogaBoundary } from "../../../../runtimes/ts/graphql.js";
import { listen, serve } from "../../../../runtimes/ts/testing/loopback.js";

const typeDefs = `
  type Query { work: String, count: Int, needed: String!, ok: String }
  type Subscription { ticks: String }
`;

function resolversFor(work) {
  const run = () => work();
  async function* subscribe() {
    yield { ticks: "start" };
    yield { ticks: await work() };
  }
  return { Query: { work: run, count: run, needed: run, ok: () => "ok" }, Subscription: { ticks: { subscribe } } };
}

/** Each takes the resolver's work, the boundary's options, and the server's own configuration. */
export const GRAPHQL_SERVERS = {
  async Apollo(work, options, { context, ...config } = {}) {
    const own = { includeStacktraceInErrorResponses: true, stopOnTerminationSignals: false, ...config };
    const server = new ApolloServer({ typeDefs, resolvers: resolversFor(work), ...own });
    apolloBoundary(server, options);
    await server.start();
    return `${await serve(express().use(express.json(), expressMiddleware(server, { context })))}/graphql`;
  },
  async Yoga(work, options, { plugins = [], ...config } = {}) {
    const schema = createSchema({ typeDefs, resolvers: resolversFor(work) });
    const yoga = createYoga({ schema, logging: false, plugins: [yogaBoundary(options), ...plugins], ...config });
    return `${await listen(createServer(yoga))}/graphql`;
  },
};

export function ask(url, query, headers = {}) {
  const body = JSON.stringify(Array.isArray(query) ? query.map((it) => ({ query: it })) : { query });
  return fetch(url, { method: "POST", headers: { "content-type": "application/json", ...headers }, body });
}
