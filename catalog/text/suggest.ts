import { fold } from "./words.js";

/** Edits between two texts, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1] : undefined;
      const edit = Math.min(...[row[j], above[j + 1], swap].map((cost) => cost ?? Infinity)) + 1;
      row.push(Math.min(edit, (above[j] ?? 0) + Number(a[i] !== b[j])));
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function suggest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(typed);
  if (wanted.length > 128) return undefined;
  let best: string | undefined;
  let least = Math.min(3, Math.floor((wanted.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    const edits = Math.abs(folded.length - wanted.length) < least ? distance(wanted, folded) : least;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A remedy for a word that is not one of `choices`. */
export function suggestOrList(typed: string, choices: readonly string[]): string {
  const close = suggest(typed, choices);
  return close === undefined ? `use one of: ${choices.join(", ")}` : `did you mean ${close}?`;
}
