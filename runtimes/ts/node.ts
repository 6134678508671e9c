export { boundary } from "./adapters/node.js";
