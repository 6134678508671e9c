// Controls, line separators, the marks that reorder text, and lone surrogates. Tab and line feed are harmless.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff\ufffe\uffff]/gu;

/** Spells out each character that a terminal, a compiler or an XML parser would obey rather than show. */
export function printable(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A user's text as a message cites it: in quotes, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 140 ? `${text.slice(0, 137)}...` : text);
}

/** `1 file`, `1,730 files`. */
export function count(amount: number, noun: string): string {
  // toLocaleString would load ICU's number formats, which takes longer than a small catalog does.
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}
