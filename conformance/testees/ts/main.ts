// The TypeScript testee. Its arguments are the generated modules; docs/reference/testee.md defines what it does.
import { createInterface } from "node:readline";
import { localize, localizeHint } from "errwire";
import type { Answer, Request } from "../../protocol.js";
import { readResponse, readStatus, respond } from "./boundary.js";
import { build } from "./build.js";
import { type Generated, loadGenerated } from "./generated.js";
import { read, write } from "./payload.js";
import { prints } from "./prints.js";
import { report } from "./report.js";

function answer(request: Request, generated: Generated): Answer | Promise<Answer> {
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
    case "response":
      return { error: report(readResponse(request.input, generated), generated) };
    case "status":
      return { error: report(readStatus(request.input, generated), generated) };
    case "answer":
      return respond(build(request.errors, generated), request, generated);
    case "log":
      return { texts: prints(build(request.errors, generated)) };
  }
}

function send(line: object): void {
  process.stdout.write(`${JSON.stringify(line)}\n`);
}

const generated = await loadGenerated(process.argv.slice(2));
const features = ["binary", "pip", "localize", "cycles", "records", "masking", "responses", "statuses", "answers"];
send({ id: 0, protocol: 1, features });
for await (const line of createInterface({ input: process.stdin })) {
  const request: Request & { id: number } = JSON.parse(line);
  try {
    send({ id: request.id, ...(await answer(request, generated)) });
  } catch (error) {
    send({ id: request.id, failure: error instanceof Error ? error.stack : String(error) });
  }
}
