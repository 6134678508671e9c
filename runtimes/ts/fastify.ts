export { boundary } from "./adapters/fastify/boundary.js";
