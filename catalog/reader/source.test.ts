import { expect, test } from "vitest";
import type { Finding } from "../finding.js";
import { brief } from "../testing/catalog.js";
import { scratchFolder } from "../testing/folder.js";
import { MAX_FILE_BYTES, readSource } from "./source.js";

function read(bytes: Buffer) {
  const findings: Finding[] = [];
  return { text: readSource("a.yaml", scratchFolder({ "a.yaml": bytes }), findings)?.text, findings: brief(findings) };
}

const TEXT = "message: Größe 界 😀\n";

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
])("reads %s", (_, bytes) => {
  expect(read(bytes)).toEqual({ text: TEXT, findings: [] });
});

test("reads Windows-1252, and warns at the first character that it guessed", () => {
  expect(read(Buffer.from("a:\n  \x93Gr\xf6\xdfe\x94 \x80", "latin1"))).toEqual({
    text: "a:\n  “Größe” €",
    findings: ["2:3 encoding"],
  });
});

test.each([
  ["a mix of encodings", Buffer.concat([Buffer.from("é\n"), Buffer.from("é ", "latin1")]), "2:1 encoding"],
  ["half a UTF-16 character", Buffer.from(TEXT, "utf16le").subarray(0, 9), "encoding"],
  ["binary data", Buffer.alloc(64), "encoding"],
  ["a file past the limit", Buffer.alloc(MAX_FILE_BYTES + 1, " "), "too-large"],
])("refuses %s", (_, bytes, finding) => {
  expect(read(bytes)).toEqual({ text: undefined, findings: [finding] });
});
