export const MAX_BYTES = 2 ** 20;
export const MAX_LEVELS = 64;
export const MAX_ERRORS = 1000;
export const MAX_VALUE_LEVELS = 32;
export const MAX_INTEGER = 2 ** 53;

export const TOO_LARGE = "it is past the limit of 1 MiB";
export const TOO_MANY_LEVELS = "it is past the limit of 64 levels of causes";
export const TOO_MANY_ERRORS = "it is past the limit of 1000 errors";
export const VALUE_TOO_DEEP = "it is past the limit of 32 levels in a value";

/** Ends a read early. It is no `Error`, since nobody would see its stack. */
export class Refusal {
  constructor(readonly reason: string) {}
}

/** The size in UTF-8. */
export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** Whether text takes more bytes than the limit. Most texts are decided by their length alone. */
export function exceeds(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || byteLength(text) > limit);
}
