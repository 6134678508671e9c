export { clientInterceptor } from "./adapters/grpc/client.js";
export { boundary } from "./adapters/grpc/server.js";
export { fromServiceError, toServiceError } from "./adapters/grpc/service-error.js";
