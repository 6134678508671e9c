import fc from "fast-check";

/** Short by default. `FUZZ_RUNS=1000000 npx vitest run codegen --testTimeout 0` runs for some minutes. */
export const FUZZ = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

export function textOf(pieces: readonly string[], maxLength = 12): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(""));
}

const SIGNS = [
  ..."\n\n   \t:-#{}[],\"'\\|>&*!?%@a0é界\u00a0\u2028",
  ...["\n  ", "\n    ", ": ", "- ", " #", "|-\n", ">\n", "---\n", "...", "<<", "null", "__proto__", "\ud800", ""],
];

/** One of the texts, with a few slips of the hand. */
export function damaged(texts: readonly string[]): fc.Arbitrary<string> {
  const place = fc.noBias(fc.nat(1_000_000));
  const edit = fc.tuple(place, fc.constantFrom(0, 0, 0, 1, 1, 2, 9), fc.constantFrom(...SIGNS));
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((result, [seed, removed, added]) => {
      const at = seed % (result.length + 1);
      return result.slice(0, at) + added + result.slice(at + removed);
    }, text),
  );
}
