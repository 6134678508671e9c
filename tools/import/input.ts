import type { Finding } from "../../catalog/finding.js";
import { Document } from "../../catalog/reader/document.js";
import type { Choices, Draft } from "./draft.js";
import { decodeList } from "./encoding.js";

/** A user's file. */
export interface Input {
  /** What findings call it. */
  readonly file: string;
  readonly bytes: Buffer;
  /** The files of its folder whose names pass a test. One that cannot be read is reported. */
  readonly neighbours?: (isWanted: (name: string) => boolean, findings: Finding[]) => Input[];
}

/** A file's errors, and the text that their spans are in. The draft is absent where an error was reported. */
export interface Read {
  readonly document: Document;
  readonly draft: Draft | undefined;
}

export type Reader = (input: Input, choices: Choices, findings: Finding[]) => Promise<Read | undefined>;

export function openText(
  { file, bytes }: Input,
  encoding: string | undefined,
  findings: Finding[],
): Document | undefined {
  const { text, findings: met } = decodeList(bytes, file, encoding);
  findings.push(...met);
  return text === undefined ? undefined : new Document({ file, text }, findings);
}

/** The reader of a format that is one file of text. */
export function ofText(
  read: (document: Document, choices: Choices) => Draft | undefined | Promise<Draft | undefined>,
): Reader {
  return async (input, choices, findings) => {
    const document = openText(input, choices.encoding, findings);
    return document && { document, draft: await read(document, choices) };
  };
}
