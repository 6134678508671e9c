// At the start of a line, these would begin a list, a heading or a quote.
const MARKUP = /[-+>#* ]|\d+[.)]/y;

/** The last space up to `limit` where a line may end, or else the first one beyond it. */
function breakAfter(line: string, start: number, limit: number): number {
  const harmless = (space: number) => {
    MARKUP.lastIndex = space + 1;
    return !MARKUP.test(line);
  };
  for (let at = limit; at > start; at--) if (line[at] === " " && harmless(at)) return at;
  for (let at = limit; at < line.length; at++) if (line[at] === " " && harmless(at)) return at;
  return -1;
}

/** Breaks the long lines of Markdown between words. Code and tables stay as they are. */
export function wrap(markdown: string, columns: number): string[] {
  const lines: string[] = [];
  let fenced = false;
  for (const line of markdown.split("\n")) {
    if (/^\s*(?:```|~~~)/.test(line)) fenced = !fenced;
    if (line.length <= columns || fenced || /^(?: {4}|\t|\||#)/.test(line)) {
      lines.push(line);
      continue;
    }
    let start = 0;
    while (line.length - start > columns) {
      const cut = breakAfter(line, start, start + columns);
      if (cut === -1) break;
      lines.push(line.slice(start, cut));
      start = cut + 1;
    }
    lines.push(line.slice(start));
  }
  return lines;
}
