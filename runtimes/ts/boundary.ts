export { type Answer, type Boundary, createBoundary } from "./transports/create-boundary.js";
