export { fromTrpc } from "./adapters/trpc/client.js";
export { boundary } from "./adapters/trpc/server.js";
