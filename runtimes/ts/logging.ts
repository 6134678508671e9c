export { currentCorrelationId } from "./transports/context.js";
export { withCorrelationId } from "./transports/correlation.js";
export { serializeError } from "./transports/log.js";
export type { BoundaryOptions, ErrorReport } from "./transports/options.js";
export { toOtelAttributes } from "./transports/telemetry.js";
