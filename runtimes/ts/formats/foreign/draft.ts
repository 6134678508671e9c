/** What a reader found in another format, by the member names of a description. The core checks and completes it. */
export type Draft = Record<string, unknown>;

/** What comes in front of a response's body. */
export interface Head {
  readonly status: number;
  /** By their names in lower case, with the lines of each joined. */
  readonly headers: ReadonlyMap<string, string>;
}

export const NO_HEAD: Head = { status: 0, headers: new Map() };

/** HTTP allows spaces and tabs around a value, and no other white space. */
export function withoutBlanks(value: string): string {
  let end = value.length;
  while (value[end - 1] === " " || value[end - 1] === "\t") end--;
  return value.slice(0, end).replace(/^[ \t]+/, "");
}

/** A header's value as text: its bytes are UTF-8 where they are well formed, and else Latin-1. */
export function headerOf(head: Head, name: string): string {
  const trimmed = withoutBlanks(head.headers.get(name) ?? "");
  // HTTP clients give one character for each byte.
  if (!/[\x80-\xff]/.test(trimmed) || /[\u0100-\uffff]/.test(trimmed)) return trimmed;
  try {
    const bytes = Uint8Array.from(trimmed, (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return trimmed;
  }
}

/** `Content-Type` in lower case, without its parameters. */
export function mediaTypeOf(head: Head): string {
  return (/^[^; \t]*/.exec(headerOf(head, "content-type"))?.[0] ?? "").toLowerCase();
}
