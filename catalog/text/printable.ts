// Controls, line separators, the marks that reorder text, and lone surrogates. Tab and line feed are harmless.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff\ufffe\uffff]/gu;

/** What looks like a space, or like nothing, and is neither to YAML or JSON. Pages and chats bring these along. */
export const ODD_SPACE = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000]/g;

function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** `a no-break space (U+00A0)`. */
export function oddSpaceName(character: string): string {
  const kind = /[\u00a0\u2007\u202f]/.test(character)
    ? "no-break"
    : /[\u200b\u2060]/.test(character)
      ? "zero-width"
      : "typographic";
  return `a ${kind} space (U+${spellOut(character).slice(2).toUpperCase()})`;
}

/** Spells out each character that a terminal, a compiler or an XML parser would obey rather than show. */
export function printable(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text.replace(UNPRINTABLE, spellOut);
}

/** A user's text as a message cites it: in quotes, on one line, short, and with odd spaces spelt out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 140 ? `${text.slice(0, 137)}...` : text).replace(ODD_SPACE, spellOut);
}

/** `1 file`, `1,730 files`. */
export function count(amount: number, noun: string): string {
  // toLocaleString would load ICU's number formats, which takes longer than a small catalog does.
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}
