/** The time of one call of each subject in each round, in nanoseconds. The Go and Python benchmarks print this too. */
export type Rounds = Record<string, number[]>;

const ROUNDS = 41;
const ROUND_NS = 20e6;

/** Keeps each result alive, so that the work cannot be optimised away. */
export let sink: unknown;

function time(subject: () => unknown, calls: number): number {
  const start = process.hrtime.bigint();
  for (let call = 0; call < calls; call++) sink = subject();
  return Number(process.hrtime.bigint() - start) / calls;
}

/** Runs the subjects in turn, round after round, so that a busy moment slows them all alike. */
export function alternate(subjects: Record<string, () => unknown>): Rounds {
  const runs = Object.entries(subjects).map(([name, subject]) => {
    time(subject, 20_000);
    return { name, subject, calls: Math.ceil(ROUND_NS / time(subject, 5000)), times: [] as number[] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of round % 2 ? runs : runs.toReversed()) run.times.push(time(run.subject, run.calls));
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, times]));
}

export function median(values: readonly number[]): number {
  const middle = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (middle === undefined) throw new RangeError("nothing was measured");
  return middle;
}

/** The median, over the rounds, of one subject's figure divided by another's in the same round. */
export function ratio(rounds: Rounds, subject: string, baseline: string): number {
  return median((rounds[subject] ?? []).map((value, round) => value / (rounds[baseline]?.[round] ?? Number.NaN)));
}
