import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../catalog/testing/folder.js";

const GREETING = "console.log(JSON.stringify({ id: 0, protocol: 1, features: process.argv.slice(2) }));";

// Elsewhere than on Windows, the platform's name and a script that stands in for cmd.exe show what would be started.
test("on Windows, a batch file on the PATH is started through the shell, with its arguments quoted", async () => {
  const { platform } = process;
  const folder = scratchFolder({
    "greet.js": GREETING,
    "launcher.cmd": `@"${process.execPath}" "%~dp0greet.js" %*\r\n`,
    "shell.cjs": `#!${process.execPath}\n${GREETING}`,
  });
  onTestFinished(() => {
    Object.defineProperty(process, "platform", { value: platform });
    vi.unstubAllEnvs();
  });
  if (platform !== "win32") {
    chmodSync(join(folder, "shell.cjs"), 0o755);
    vi.stubEnv("comspec", join(folder, "shell.cjs"));
    vi.stubEnv("PATHEXT", ".exe;.cmd");
    Object.defineProperty(process, "platform", { value: "win32" });
  }
  const { Testee } = await import("./testee.js");
  const testee = await Testee.start({ program: "launcher", args: ["a b", "c&d"], env: { PATH: folder } });
  await testee.stop();
  const line = `""${join(folder, "launcher.cmd")}" "a b" "c&d""`;
  expect([...testee.features].slice(-2)).toEqual(platform === "win32" ? ["a b", "c&d"] : ["/c", line]);
});
