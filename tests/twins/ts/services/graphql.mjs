import { createServer } from "node:http";
import { createRequire } from "node:module";
import { ApolloServer } from "@apollo/server";
import { expressMiddleware } from "@as-integrations/express5";
import * as Sentry from "@sentry/node";
import cors from "cors";
import { GraphQLError, GraphQLScalarType } from "graphql";
import { createSchema, createYoga } from "graphql-yoga";
import { note } from "./monitoring.mjs";
import { begin, errwire, FAILURES, finish, listen } from "./shop.mjs";

const typeDefs = `
  scalar Day
  type Query { ok: Boolean, fail(kind: String!): String, own(status: Int): String, on(day: Day): String }
  type Mutation { order(kind: String!): Boolean }
`;

function order(_, { kind }) {
  begin();
  try {
    FAILURES[kind]?.();
  } finally {
    finish(kind in FAILURES);
  }
  return true;
}

const resolvers = {
  Day: new GraphQLScalarType({ name: "Day", parseValue: (text) => new Date(text).toISOString() }),
  Query: {
    ok: () => true,
    fail: (_, { kind }) => FAILURES[kind](),
    own(_, { status }) {
      throw new GraphQLError("Not yours.", { extensions: { code: "FORBIDDEN", ...(status && { http: { status } }) } });
    },
  },
  Mutation: { order },
};

function logIn(token) {
  if (token === "wrong") throw new GraphQLError("Log in.", { extensions: { http: { status: 401 } } });
  FAILURES[token]?.();
  return {};
}

function track(errors = []) {
  for (const { originalError } of errors)
    if (originalError instanceof TypeError) Sentry.captureException(originalError);
}

async function apollo() {
  const tracker = { requestDidStart: async () => ({ didEncounterErrors: async ({ errors }) => track(errors) }) };
  const server = new ApolloServer({
    typeDefs,
    resolvers,
    plugins: [tracker],
    includeStacktraceInErrorResponses: false,
  });
  (await errwire("graphql", { name: "apolloBoundary" }))?.(server);
  await server.start();
  const express = createRequire(import.meta.url)("express");
  const context = async ({ req }) => logIn(req.headers.authorization);
  return express().use(cors({ origin: true }), express.json(), expressMiddleware(server, { context }));
}

async function yoga() {
  const tracker = { onExecute: () => ({ onExecuteDone: ({ result }) => track(result.errors) }) };
  const quiet = () => {};
  return createYoga({
    schema: createSchema({ typeDefs, resolvers }),
    plugins: [(await errwire("graphql", { name: "yogaBoundary" }))?.(), tracker],
    context: ({ request }) => logIn(request.headers.get("authorization")),
    logging: { debug: quiet, info: quiet, warn: quiet, error: (error) => note("log", error.message) },
  });
}

await listen(createServer(await { apollo, yoga }[process.argv[2]]()));
