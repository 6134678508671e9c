// Compiled only: a call of each entry that release 2 added, with each option.
import { ApolloServer } from "@apollo/server";
import type { INestApplication } from "@nestjs/common";
import { initTRPC } from "@trpc/server";
import axios from "axios";
import type { ApplicationError } from "errwire";
import { install } from "errwire/axios";
import { type Answer, type Boundary, createBoundary } from "errwire/boundary";
import { fromResponse, wrapFetch } from "errwire/client";
import { apolloBoundary, fromGraphQL, yogaBoundary } from "errwire/graphql";
import { fromHttp } from "errwire/http";
import type { ErrorReport } from "errwire/logging";
import { boundary as nestBoundary } from "errwire/nest";
import { fromTrpc, boundary as trpcBoundary } from "errwire/trpc";
import { createYoga } from "graphql-yoga";
import { catalog, translations } from "../gen/ts/payments.errors.js";

const options = { expose: true, translations: [translations], onError: ({ thrown }: ErrorReport) => thrown };
const known = { catalogs: [catalog] };

const boundary: Boundary<string> = createBoundary(options);
const circumstances = { request: "job", method: "POST", path: "/pay", headers: new Headers() };
export const { description, status, headers }: Answer = boundary.answer(new Error(), circumstances);

export const onNest = (app: INestApplication): void => nestBoundary(app, options);
apolloBoundary(new ApolloServer({ typeDefs: "" }), options);
createYoga({ plugins: [yogaBoundary(options)] });
initTRPC.create({ errorFormatter: trpcBoundary(options) });

await install(axios.create(), known).get("/pay");
await wrapFetch(fetch, { ...known, bodyTimeoutMs: 100 })("/pay");
export const restored: ApplicationError[] = [
  fromHttp({ status, headers, body: description, method: "POST", url: "/pay" }, known),
  fromGraphQL({}, known),
  fromTrpc({}, known),
  await fromResponse(new Response(), known),
];
