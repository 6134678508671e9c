export { boundary } from "./adapters/hono.js";
