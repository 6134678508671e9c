// Brings a fresh or changed checkout to the point where it runs. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @param {string} command */
function run(command, cwd = ".") {
  // Set-up talks on stderr, so that stdout holds only what was asked for.
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    console.error(`Set-up failed at: ${command}`);
    process.exit(1);
  }
}

/** @param {string} folder */
function install(folder) {
  const stamp = `${folder}/node_modules/.installed-from`;
  const lock = createHash("sha256")
    .update(readFileSync(`${folder}/package-lock.json`))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  run("npm ci --ignore-scripts --include=dev --no-audit --no-fund", folder);
  writeFileSync(stamp, lock);
}

install(".");
// They are large, so `npm start` and an install from Git go without them.
const FOR_TESTS = ["tests/twins/ts", "tests/twins/ts/lowest", "tests/twins/ts/highest"];
if (process.argv.includes("--tests")) FOR_TESTS.forEach(install);
run("npm run --silent build");
