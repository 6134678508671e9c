// An unclosed comment or string runs to the end, so that no text is scanned twice.
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const STRING_OR_LAST_COMMA = /"[^"\\]*(?:\\.[^"\\]*)*"?|,(?=\s*[\]}])/g;

function blankOut(text: string, pattern: RegExp): string {
  return text.replace(pattern, (token) => (token[0] === '"' ? token : token.replace(/[^\n]/g, " ")));
}

/**
 * JSON with comments, as editors save it, with spaces in their place. YAML would take a comment for the start of the
 * next key. Any other text comes back as it is.
 */
export function withoutJsonComments(text: string): string {
  if (!/^\s*[[{/]/.test(text)) return text;
  try {
    const bare = blankOut(text, STRING_OR_COMMENT);
    if (bare !== text) JSON.parse(blankOut(bare, STRING_OR_LAST_COMMA));
    return bare;
  } catch {
    return text;
  }
}
