import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import type { Finding } from "../../../catalog/finding.js";
import { type Input, openText } from "../input.js";
import { JoinedDocument } from "../joined-document.js";
import { asLanguage } from "../languages.js";

/** One file of a bundle. */
export interface Member {
  readonly name: string;
  /** Absent for the base file. */
  readonly language: string | undefined;
  readonly text: string;
  /** Where its text starts in the bundle's. */
  readonly start: number;
}

export interface Bundle {
  readonly document: JoinedDocument;
  /** The name that its files share. */
  readonly base: string;
  /** The one that was asked for is first. */
  readonly members: readonly Member[];
}

/** `errors_pt_BR.properties` has the base `errors`. */
function splitName(name: string): { base: string; language: string | undefined } {
  const stem = name.replace(/\.[^.]*$/, "");
  const cuts = [...stem.matchAll(/_/g)].map(({ index }) => index);
  const cut = cuts.find(
    (index) => index > 0 && /^[a-z]/.test(stem.slice(index + 1)) && asLanguage(stem.slice(index + 1)),
  );
  return { base: stem.slice(0, cut), language: cut === undefined ? undefined : asLanguage(stem.slice(cut + 1)) };
}

/** A file with those beside it that differ only in their language, as Java's ResourceBundle finds them. */
export function openBundle(input: Input, encoding: string | undefined, findings: Finding[]): Bundle | undefined {
  const own = basename(input.file);
  const { base } = splitName(own);
  const isSibling = (name: string) =>
    /\.properties$/i.test(name) && name.toLowerCase() !== own.toLowerCase() && splitName(name).base === base;
  const inputs = [input, ...(input.neighbours?.(isSibling, findings) ?? [])];
  // The files of a bundle are saved at different times. Java, too, tries each as UTF-8 first.
  const documents = inputs.flatMap(
    (each) => openText(each, inputs.length > 1 && isUtf8(each.bytes) ? undefined : encoding, findings) ?? [],
  );
  if (documents.length < inputs.length) return undefined;
  let end = 0;
  const members = documents.map(({ file, text }) => {
    const start = end;
    end += text.length + 1;
    return { name: basename(file), language: splitName(basename(file)).language, text, start };
  });
  const lines = documents.flatMap(({ file, text }) =>
    text.split("\n").map((line, index) => ({ file, line: index + 1, text: line })),
  );
  return { document: new JoinedDocument(input.file, lines, findings), base, members };
}
