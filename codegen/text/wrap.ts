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
    let current: string | undefined;
    for (const word of line.split(" ")) {
      if (current === undefined) current = word;
      // At the start of a line, these would begin a list, a heading or a quote.
      else if (current.length + word.length < columns || /^(?:[-+>#]*|\*.*|\d+[.)])$/.test(word)) current += ` ${word}`;
      else {
        lines.push(current);
        current = word;
      }
    }
    lines.push(current ?? "");
  }
  return lines;
}
