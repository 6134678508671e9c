// The twin tests can fail: with the runtime of release 1 in the service, they catch what that got wrong.
import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { release1 } from "../../../scripts/release.js";
import { toolchain } from "../../../scripts/toolchain.js";
import { emptyFolder } from "../../testing/user-project.js";

const HERE = import.meta.dirname;

describe.runIf(toolchain("go", "the Go twins on release 1"))("with release 1, the Go twins", () => {
  let events: { Test?: string; Action: string; Output?: string }[];
  const of = (test: string) => events.filter(({ Test }) => Test === test.replaceAll(" ", "_"));

  beforeAll(async () => {
    const folder = emptyFolder();
    const runtime = JSON.stringify(join(release1(), "runtimes/go"));
    const module = readFileSync(join(HERE, "go.mod"), "utf8").replace(/(?<=\serrwire => ).*/, () => runtime);
    writeFileSync(join(folder, "go.mod"), module);
    copyFileSync(join(HERE, "go.sum"), join(folder, "go.sum"));
    const args = ["test", "-json", `-modfile=${join(folder, "go.mod")}`, "./nethttp", "./grpc"];
    const lines = await new Promise<string>((done, fail) =>
      execFile("go", args, { cwd: HERE, maxBuffer: 2 ** 26 }, (_, stdout, stderr) =>
        stdout ? done(stdout) : fail(new Error(stderr)),
      ),
    );
    rmSync(folder, { recursive: true });
    events = lines
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  }, 1_200_000);

  it.each(["TestServeMux/an unknown route", "TestGRPC/a commit/unary"])("pass %s", (test) => {
    expect(of(test).at(-1)?.Action).toBe("pass");
  });

  it.each([
    ["TestServeMux/an upload", "temporary files"],
    ["TestServeMux/a crash", "tracked"],
    ["TestServeMux/a success", "spans"],
    ["TestServeMux/stated headers before an error", "headers"],
    ["TestServeMux/a backend that names an ID", "request IDs"],
    ["TestServeMux/a WebSocket's handshake that fails", "statuses"],
    ["TestServeMux/what the writer can do", "body"],
    ["TestGRPC/an ID of the service's own/unary", "metadata"],
  ])("fail %s, by its %s", (test, difference) => {
    expect(of(test).at(-1)?.Action).toBe("fail");
    expect(String(of(test).map(({ Output }) => Output))).toContain(`${difference}: got`);
  });
});
