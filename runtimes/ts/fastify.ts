export { boundary } from "./adapters/fastify.js";
