/** A violation's `field`, such as `items[0].sku`, from the keys and indexes that lead to it. */
export function joinPath(segments: readonly (string | number)[]): string {
  return segments
    .map((segment, at) => (/^\d+$/.test(`${segment}`) ? `[${segment}]` : at ? `.${segment}` : segment))
    .join("");
}

/** The same from a JSON Pointer (RFC 6901), which may be written as a URI fragment. */
export function pathOfPointer(pointer: string): string {
  const plain = pointer.startsWith("#") ? decodeFragment(pointer.slice(1)) : pointer;
  if (!plain.startsWith("/")) return plain;
  const segments = plain.slice(1).split("/");
  return joinPath(segments.map((segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~")));
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
