import { describe, expect, it } from "vitest";
import { ROOT, run } from "../../../tests/testing/user-project.js";

// These run the package as it is built, which resolves its own name.
const program = (first: string, second: string) => `
  import { createRequire } from "node:module";
  import { setTimeout as sleep } from "node:timers/promises";
  const require = createRequire(process.cwd() + "/");
  const { boundary } = await ${first}("errwire/http");
  const { currentCorrelationId } = await ${second}("errwire/logging");
  const handler = boundary(async () => new Response(await sleep(1).then(currentCorrelationId)));
  const call = async (id) => (await handler(new Request("http://localhost/?trace_id=" + id))).text();
  console.log((await Promise.all([call("a"), call("b")])).join());
`;

describe.each([
  ["as it is", ""],
  ["before 20.16, without getBuiltinModule", "delete process.getBuiltinModule;"],
])("on Node %s", (_, prelude) => {
  it.each([
    ["import", "require"],
    ["require", "import"],
  ])("the copy from %s shares its context with the copy from %s", async (first, second) => {
    const code = prelude + program(first, second);
    expect(await run(ROOT, process.execPath, "--input-type=module", "--eval", code)).toBe("a,b\n");
  });
});
