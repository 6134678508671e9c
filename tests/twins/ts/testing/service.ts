import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export type Seen = Record<string, string[]>;

export interface Service {
  readonly port: number;
  /** What the tracker, the tracer, the log, the database and `onError` have seen of one request so far. */
  seen(traceId: string): Promise<Seen>;
  stop(): void;
}

/** The built runtime that the services import. */
export const RUNTIME = join(import.meta.dirname, "../../../../dist/esm");

/** Runs one of services/ in a process of its own, since a tracker and a tracer take over the one that they are in. */
export async function startService(
  [name, ...args]: string[],
  withErrwire: boolean,
  runtime = RUNTIME,
): Promise<Service> {
  const folder = join(import.meta.dirname, "../services");
  const child = fork(join(folder, `${name}.mjs`), args, {
    execArgv: ["--import", join(folder, "monitoring.mjs")],
    env: { RUNTIME: runtime, WITH_ERRWIRE: withErrwire ? "1" : "" },
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  let stderr = "";
  child.stderr?.on("data", (text) => {
    stderr += text;
  });
  const ended = once(child, "close").then(() => Promise.reject(new Error(`${name} ended:\n${stderr}`)));
  const nextMessage = async () => (await Promise.race([once(child, "message"), ended]))[0];
  const notes: { traceId: string; kind: string; what: string }[] = [];
  return {
    port: await nextMessage(),
    async seen(traceId) {
      child.send("seen", () => {});
      notes.push(...(await nextMessage()));
      const seen: Seen = {};
      for (const { kind, what } of notes.filter((note) => note.traceId === traceId)) {
        seen[kind] = [...(seen[kind] ?? []), what].sort();
      }
      return seen;
    },
    stop: () => void child.kill(),
  };
}

let traces = 0;

export function newTrace(): { traceId: string; traceparent: string } {
  const traceId = `${++traces}`.padStart(32, "0");
  return { traceId, traceparent: `00-${traceId}-${"1".repeat(16)}-01` };
}
