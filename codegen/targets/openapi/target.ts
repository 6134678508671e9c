import { lazyTarget } from "../target.js";

export const openapi = lazyTarget("openapi", ["*.errors.openapi.json"], () => import("./render.js"));
