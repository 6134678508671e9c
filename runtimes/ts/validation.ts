export { toViolations, validate } from "./transports/validation.js";
