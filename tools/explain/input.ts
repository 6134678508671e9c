import { createReadStream, existsSync } from "node:fs";
import { resolve } from "node:path";
import { MAX_FILE_BYTES } from "../../catalog/reader/source.js";
import { systemReason } from "../../catalog/system-error.js";
import { decodeText } from "../../catalog/text/decode.js";
import { UsageError } from "../../catalog/usage-error.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: logs and the headers that curl prints are often in colour.
const COLOUR = /\x1b\[[\d;]*m/g;

interface InputOptions {
  readonly cwd: string;
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly warn: (warning: string) => void;
}

/** The text of standard input, of the file that the argument names, or else of the argument, with plain line ends. */
export async function readInput(input: string, options: InputOptions): Promise<{ text: string; isArgument: boolean }> {
  const path = resolve(options.cwd, input);
  const isArgument = input !== "-" && (input === "" || !existsSync(path));
  const [name, stream] = input === "-" ? ["the input", () => options.stdin] : [input, () => createReadStream(path)];
  const given = isArgument ? input : decode(await readAll(stream(), name), name, options.warn);
  const text = given.replace(COLOUR, "").replace(/\r\n?/g, "\n").trimEnd();
  if (text === "") throw new UsageError("the input is empty; give a file, a code or an error");
  return { text, isArgument };
}

async function readAll(stream: AsyncIterable<Uint8Array>, name: string): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const piece of stream) {
      size += piece.length;
      if (size > MAX_FILE_BYTES) throw new Error("it is larger than the limit of 16 MiB");
      pieces.push(piece);
    }
  } catch (error) {
    throw new Error(`${name} cannot be read: ${systemReason(error)}`);
  }
  return Buffer.concat(pieces);
}

function decode(bytes: Buffer, name: string, warn: InputOptions["warn"]): string {
  const { text, findings } = decodeText(bytes, name);
  const messages = findings.map(({ message, place }) => (place ? `${name}:${place.line}: ${message}` : message));
  if (text === undefined) throw new Error(messages.join("; "));
  for (const message of messages) warn(message);
  return text;
}
