import type { TesteeCommand } from "../testee.js";

/** A testee that states `features`, and then runs `onRequest` with each request as `request`, and with `send`. */
export function scriptedTestee(onRequest: string, features: readonly string[] = []): TesteeCommand {
  const script = `
    const send = (line) => console.log(JSON.stringify(line));
    send({ id: 0, protocol: 1, features: ${JSON.stringify(features)} });
    require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const request = JSON.parse(line);
      ${onRequest}
    });`;
  return { program: process.execPath, args: ["-e", script] };
}
