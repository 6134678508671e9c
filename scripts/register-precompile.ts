// Lets a script import catalog/ and codegen/ from source: tsx --import ./scripts/register-precompile.ts SCRIPT
import { register } from "node:module";

register("./precompile-hooks.ts", import.meta.url);
