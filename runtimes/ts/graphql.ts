export { apolloBoundary } from "./adapters/graphql/apollo.js";
export { fromGraphQL } from "./adapters/graphql/client.js";
export { yogaBoundary } from "./adapters/graphql/yoga.js";
