/** Splits a code or a name into lower-case words: `HTTPTimeout`, `http-timeout` and `HTTP_TIMEOUT` give the same. */
export function words(name: string): string[] {
  return name
    .replace(/([a-z])(?=[A-Z])|([A-Z0-9])(?=[A-Z][a-z])/g, "$1$2_")
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}

export function pascalCase(name: string): string {
  return words(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}

/** The class of a code that has no `name:`. */
export function className(code: string): string {
  const name = pascalCase(code).replace(/^(?=\d)/, "E");
  return name.endsWith("Error") ? name : `${name}Error`;
}

/** What is left of a name without its letter case and its separators. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_.-]/g, "");
}

/** Orders by UTF-16 code units, which is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
