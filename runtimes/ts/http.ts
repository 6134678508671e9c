export { boundary } from "./adapters/fetch.js";
export { fromHttp } from "./transports/http/from-http.js";
export { fromResponse } from "./transports/http/from-response.js";
export type { HttpBoundaryOptions } from "./transports/http/options.js";
export { toResponse } from "./transports/http/to-response.js";
export { wrapFetch } from "./transports/http/wrap-fetch.js";
