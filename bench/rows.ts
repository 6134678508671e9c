import type { BundleSizes } from "./bundle-size.js";
import { median, type Rounds, ratio } from "./measure.js";

/** One line of the table. */
export interface Row {
  readonly measure: string;
  readonly value: number;
  /** With `#` for the value. */
  readonly unit: string;
  /** What the value is made of, such as the two times. */
  readonly basis: string;
  readonly target?: { readonly bound: "at most" | "at least"; readonly value: number };
}

export const atMost = (value: number) => ({ bound: "at most", value }) as const;
export const atLeast = (value: number) => ({ bound: "at least", value }) as const;

function isMet({ value, target }: Row): boolean {
  return !target || (target.bound === "at most" ? value <= target.value : value >= target.value);
}

function time(rounds: Rounds, subject: string): string {
  const ns = median(rounds[subject] ?? []);
  if (ns < 1e3) return `${Math.round(ns)} ns`;
  return ns < 1e6 ? `${(ns / 1e3).toFixed(1)} µs` : `${Math.round(ns / 1e6)} ms`;
}

/** The subject's time as a multiple of a baseline's. */
export function cost(measure: string, rounds: Rounds, baseline: string, most: number, subject = "errwire"): Row {
  const basis = `${time(rounds, subject)} : ${time(rounds, baseline)}`;
  return { measure, value: ratio(rounds, subject, baseline), unit: "# ×", basis, target: atMost(most) };
}

/** How many times as fast as a peer errwire is. */
export function lead(measure: string, rounds: Rounds, peer: string, least?: number): Row {
  const basis = `${time(rounds, "errwire")} : ${time(rounds, peer)}`;
  const row = {
    measure: `${measure}, against ${peer}`,
    value: ratio(rounds, peer, "errwire"),
    unit: "# × as fast",
    basis,
  };
  return least === undefined ? row : { ...row, target: atLeast(least) };
}

/** Requests per CPU second, as a share of the baseline's. `name` is "framework/route". */
export function requestRow(name: string, rounds: Rounds): Row {
  const [framework, route] = name.split(/\/(?=\w+$)/);
  const isHealthy = route === "healthy";
  return {
    measure: `${isHealthy ? "A healthy request" : "A declared 404"} in ${framework}, to a plain request ID`,
    value: ratio(rounds, "errwire", "baseline"),
    unit: "# ×",
    basis: `${median(rounds.errwire ?? [])} : ${median(rounds.baseline ?? [])}`,
    target: atLeast(isHealthy ? 0.95 : 0.9),
  };
}

export function bundleRows({ errwire, oneClass, client, http, connect, pip }: BundleSizes): Row[] {
  const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;
  const basis = `connect-es ${kB(connect)}, Pip.Services ${kB(pip)}`;
  return [
    {
      measure: "Browser bundle: `errwire/client`, five errors",
      value: client / 1000,
      unit: "# kB",
      basis: `\`errwire/http\` ${kB(http)}`,
      target: atMost(8),
    },
    {
      measure: "Browser bundle: `encode`, `decode`, one error",
      value: errwire / 1000,
      unit: "# kB",
      basis,
      target: atMost(6),
    },
    {
      measure: "What one class of 1,730 adds to it",
      value: oneClass / 1000,
      unit: "# kB",
      basis: "",
      target: atMost(0.5),
    },
  ];
}

export function table(rows: readonly Row[]): string {
  const line = (row: Row): string => {
    const { measure, value, unit, basis, target } = row;
    const figure = unit.replace("#", value < 10 ? value.toFixed(2) : value.toFixed(value < 100 ? 1 : 0));
    const goal = target ? `${target.bound} ${target.value}: ${isMet(row) ? "met" : "**missed**"}` : "";
    return `| ${measure} | ${figure} | ${basis} | ${goal} |`;
  };
  return ["| Measure | Result | Medians | Target |", "|---|---|---|---|", ...rows.map(line)].join("\n");
}
