export interface Identity {
  readonly domain?: string | undefined;
  readonly code: string;
}

const MAX_LENGTH = 512;

/** The value of `X-Error-Code`, or nothing where it would be too long to send. */
export function writeErrorCode({ domain, code }: Identity): string | undefined {
  if ((domain?.length ?? 0) + code.length > MAX_LENGTH) return undefined;
  const value = domain ? `${escapePart(domain)}/${escapePart(code)}` : escapePart(code);
  return value.length > MAX_LENGTH ? undefined : value;
}

function escapePart(part: string): string {
  if (/^[\w.:-]*$/.test(part)) return part;
  return part.replace(/[^\w.:-]+/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    ),
  );
}

/** Gives nothing for a value that `writeErrorCode` could not have written, such as two headers joined by a comma. */
export function parseErrorCode(value: string | null | undefined): Identity | undefined {
  if (!value || value.length > MAX_LENGTH) return undefined;
  const [, domain, code] = /^(?:([\w.:%-]+)\/)?([\w.:%-]+)$/.exec(value) ?? [];
  if (!code) return undefined;
  try {
    return { domain: domain && decodeURIComponent(domain), code: decodeURIComponent(code) };
  } catch {
    return undefined;
  }
}
