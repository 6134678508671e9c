import { expect, test } from "vitest";
import { Testee, type TesteeCommand } from "./testee.js";
import { scriptedTestee } from "./testing/script.js";

const request = { op: "localize", errors: [], locales: ["界\u2028"] } as const;
const node = (script: string): TesteeCommand => ({ program: process.execPath, args: ["-e", script] });

async function askOnce(onRequest: string, timeoutMs?: number) {
  const testee = await Testee.start(scriptedTestee(onRequest), { timeoutMs });
  try {
    return await testee.ask(request, "the first case");
  } finally {
    await testee.stop();
  }
}

test("thousands of requests are under way at once, and each gets its own answer", async () => {
  const testee = await Testee.start(scriptedTestee("send({ id: request.id, text: request.locales[0] })", ["binary"]));
  const texts = Array.from({ length: 5000 }, (_, at) => `界 ${at}`);
  const answers = await Promise.all(texts.map((text) => testee.ask({ ...request, locales: [text] })));
  await testee.stop();
  expect(answers.map(({ text }) => text)).toEqual(texts);
  expect([...testee.features]).toEqual(["binary"]);
});

test("a request holds nothing that a reader of lines could take for an end", async () => {
  const testee = await Testee.start(scriptedTestee("send({ id: request.id, line })"));
  const locales = ["a\u0085b\u2028c\u2029"];
  const { line } = await testee.ask({ ...request, locales });
  await testee.stop();
  expect(line).toMatch(/^[ -~]+$/);
  expect(JSON.parse(line).locales).toEqual(locales);
});

test("a testee that hangs is named with its request, and is killed", async () => {
  await expect(askOnce("for (;;);", 1500)).rejects.toThrow(
    "gave no answer for 1.5 s while it was asked: the first case",
  );
});

test("a testee that crashes is reported with its status and its stderr", async () => {
  await expect(askOnce('console.error("out of cheese"); process.exit(3)')).rejects.toThrow(
    "The testee exited with status 3 while it was asked: the first case.\nThe end of its stderr:\nout of cheese",
  );
});

test.each([
  ['console.log("debug: hello")', 'printed "debug: hello" in place of a JSON object with "id": 1'],
  ["send({ id: 9 })", 'printed "{\\"id\\":9}" in place of a JSON object with "id": 1'],
])("a testee that runs %s is reported with what it printed", async (script, message) => {
  await expect(askOnce(script)).rejects.toThrow(message);
});

test.each([
  [{ program: "errwire-no-such-program", args: [] }, "could not be started: there is no such program"],
  [node(""), "exited with status 0 before it stated its features"],
  [node('console.log(\'{"id":0,"protocol":2,"features":[]}\')'), "first line must be"],
])("a testee that does not start is reported: %#", async (command, message) => {
  await expect(Testee.start(command)).rejects.toThrow(message);
});
