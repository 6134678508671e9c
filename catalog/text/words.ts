const WORD_START = /(?<=[a-z])(?=[A-Z])|(?<=[A-Z0-9])(?=[A-Z][a-z])/g;

/** Splits a code or a name into lower-case words: `HTTPTimeout`, `http-timeout` and `HTTP_TIMEOUT` give the same. */
export function words(name: string): string[] {
  return (
    name
      .replace(WORD_START, "_")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  );
}

export function pascalCase(name: string): string {
  let result = "";
  for (const word of words(name)) result += word.charAt(0).toUpperCase() + word.slice(1);
  return result;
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
