import type { Document } from "../../catalog/reader/document.js";
import type { DraftEntry, Given } from "./draft.js";

/** For formats without messages: the first text of one line that has words stands in, and the others are the description. */
export function fromDocumentation(
  document: Document,
  code: string,
  texts: readonly Given[],
): Pick<DraftEntry, "message" | "description"> {
  const message = texts.find(({ text }) => !text.includes("\n") && /\p{L}/u.test(text.replace(/^http\b/i, "")));
  if (message !== undefined) {
    const said = `the message of ${code} is taken from its documentation`;
    document.warn("message-from-docs", message.at, said, "check that callers may read it");
  }
  const others = texts.filter((text) => text !== message).map(({ text }) => text);
  return { message, description: others.join("\n\n") || undefined };
}
