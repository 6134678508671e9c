import { go } from "./go/target.js";
import { html } from "./html/target.js";
import { java } from "./java/target.js";
import { markdown } from "./markdown/target.js";
import { openapi } from "./openapi/target.js";
import { python } from "./python/target.js";
import { rust } from "./rust/target.js";
import type { Target } from "./target.js";
import { ts } from "./ts/target.js";

/** Every target. A new one is a folder beside this file, and a line here. */
export const targets: readonly Target[] = [ts, go, python, java, rust, html, markdown, openapi];
