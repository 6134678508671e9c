const TOKEN = /\{\{|\}\}|\{([A-Za-z_]\w*)\}|\{[^{}\n]{0,40}\}(?!\})|[{}]/g;

export interface Brace {
  /** `{orderId}`, or what stands around a brace that is neither a placeholder's nor doubled. */
  readonly text: string;
  readonly offset: number;
  /** The detail that a placeholder names. Absent for a stray brace. */
  readonly name: string | undefined;
}

/** Finds a message template's placeholders and stray braces, from left to right as the runtimes do. */
export function findBraces(template: string): Brace[] {
  const braces: Brace[] = [];
  for (let match = TOKEN.exec(template); match !== null; match = TOKEN.exec(template)) {
    const [text, name] = match;
    if (text !== "{{" && text !== "}}") braces.push({ text, offset: match.index, name });
  }
  return braces;
}
