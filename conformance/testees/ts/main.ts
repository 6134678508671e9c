// The TypeScript testee. Its arguments are the generated modules; docs/testee.md defines what it does.
import { createInterface } from "node:readline";
import { localize, localizeHint } from "errwire";
import type { Answer, Request } from "../../protocol.js";
import { build } from "./build.js";
import { type Generated, loadGenerated } from "./generated.js";
import { read, write } from "./payload.js";
import { prints } from "./prints.js";
import { report } from "./report.js";

function answer(request: Request, generated: Generated): Answer {
  switch (request.op) {
    case "raise":
      return { payload: write(build(request.errors, generated), request.output) };
    case "restore":
      return { error: report(read(request.input, generated), generated) };
    case "relay":
      return { payload: write(read(request.input, generated), request.output) };
    case "localize":
      return { text: localize(build(request.errors, generated), request.locales, generated) };
    case "hint":
      return { text: localizeHint(build(request.errors, generated), request.locales, generated) ?? "" };
    case "log":
      return { texts: prints(build(request.errors, generated)) };
  }
}

function send(line: object): void {
  process.stdout.write(`${JSON.stringify(line)}\n`);
}

const generated = await loadGenerated(process.argv.slice(2));
send({ id: 0, protocol: 1, features: ["binary", "pip", "localize", "cycles", "records", "masking"] });
createInterface({ input: process.stdin }).on("line", (line) => {
  const request: Request & { id: number } = JSON.parse(line);
  try {
    send({ id: request.id, ...answer(request, generated) });
  } catch (error) {
    send({ id: request.id, failure: error instanceof Error ? error.stack : String(error) });
  }
});
