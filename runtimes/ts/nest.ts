export { boundary } from "./adapters/nest/boundary.js";
