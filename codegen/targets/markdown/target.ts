import { lazyTarget } from "../target.js";

export const markdown = lazyTarget("markdown", ["*.errors.md"], () => import("./render.js"));
