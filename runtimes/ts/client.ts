export { fromResponse, wrapFetch } from "./transports/http/browser-client.js";
