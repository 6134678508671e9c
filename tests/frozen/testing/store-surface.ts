// Writes today's surface into the folder of a release that is being made. With names, it writes only those.
// Run it as `npm run sources` runs its script, with --import ./scripts/register-precompile.ts.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { keys } from "./keys.js";
import { surfaces } from "./surface.js";

const [folder, ...only] = process.argv.slice(2);
if (!folder) throw new Error("Name the release's folder, such as tests/frozen/v3.");

for (const [name, list] of Object.entries({ ...surfaces, keys })) {
  if (only.length > 0 && !only.includes(name)) continue;
  writeFileSync(join(folder, `surface/${name}.txt`), `${[...new Set(await list())].sort().join("\n")}\n`);
}
