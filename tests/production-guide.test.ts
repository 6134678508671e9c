// Follows docs/guides/production.md from top to bottom, with the packed package in a folder of its own.
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { closedPort } from "../runtimes/ts/testing/loopback.js";
import { toolchain } from "../scripts/toolchain.js";
import { emptyFolder, install, pack, ROOT, run, tool } from "./testing/user-project.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const BLOCKS = [...read("docs/guides/production.md").matchAll(/^```(.*?)\n(.*?)^```/gms)];

/** What the service has before the guide starts. */
function servicePackages() {
  const manifests = ["package.json", "tests/twins/ts/package.json"].map((path) => JSON.parse(read(path)));
  const versions = Object.assign({}, ...manifests.flatMap((it) => [it.dependencies, it.devDependencies]));
  return ["express", "@types/express", "@types/node", "pino", "@sentry/node", "tsx"].map(
    (name) => `${name}@${versions[name]}`,
  );
}

it.runIf(toolchain("go", "the production guide"))("each step does what it says", { timeout: 900_000 }, async () => {
  const folder = emptyFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await install(folder, await pack(folder), ...servicePackages());
  writeFileSync(join(folder, ".gitignore"), "node_modules\n");
  const git = (...args) => run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
  await git("init", "--initial-branch=main");

  const url = await closedPort();
  let exports = "";
  const shell = (command) => run(folder, "bash", "-ec", `${exports}\n${command}`);

  async function serve(command) {
    const server = spawn("bash", ["-c", `${exports}\n${command}`], { cwd: folder, stdio: "inherit", detached: true });
    onTestFinished(() => void process.kill(-server.pid));
    await vi.waitFor(() => fetch(`${url}/legacy`), { timeout: 120_000, interval: 200 });
  }

  let compared = 0;
  for (const [, fence, text] of BLOCKS) {
    if (fence.endsWith(" guide")) {
      const file = join(folder, /^(?:\/\/|#) (\S+)/.exec(text)[1]);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    } else if (fence === "sh") {
      await shell(text);
      await git("add", "--all");
      await git("commit", "--allow-empty", "--message=Step");
    } else {
      expect(fence).toBe("console");
      for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        if (command.startsWith("export ")) exports = command.replace("8080", new URL(url).port);
        else if (command.endsWith("&")) await serve(command.slice(0, -1));
        else {
          expect((await shell(command)).trim(), command).toBe(output.trim());
          compared++;
        }
      }
    }
  }
  expect(compared).toBeGreaterThan(4);
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";
  expect(await run(folder, tool("tsc"), ...flags.split(" "), "orders.ts")).toBe("");
});
