export { boundary } from "./adapters/express/boundary.js";
