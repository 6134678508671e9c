export { clientInterceptor, fromConnectError } from "./adapters/connect/client.js";
export { boundary } from "./adapters/connect/server.js";
