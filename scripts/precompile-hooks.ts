// Node's module hooks for precompiled imports. See register-precompile.ts.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { PRECOMPILED, precompile } from "./precompile.js";

export const resolve: ResolveHook = (specifier, context, next) =>
  PRECOMPILED.test(specifier)
    ? { url: new URL(specifier, context.parentURL).href, shortCircuit: true }
    : next(specifier, context);

export const load: LoadHook = (url, context, next) =>
  PRECOMPILED.test(url)
    ? { format: "module", source: precompile(fileURLToPath(url) + new URL(url).search), shortCircuit: true }
    : next(url, context);
