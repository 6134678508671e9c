// Brings a fresh or changed checkout to the point where it runs. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @param {string} command */
function run(command) {
  // Set-up talks on stderr, so that stdout holds only what was asked for.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`Set-up failed at: ${command}`);
    process.exit(1);
  }
}

const stamp = "node_modules/.installed-from";
const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  run("npm ci --ignore-scripts --include=dev --no-audit --no-fund");
  writeFileSync(stamp, lock);
}
run("npm run --silent build");
