export { install } from "./adapters/axios.js";
