import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { UsageError } from "../catalog/usage-error.js";
import { generate, type Outcome } from "./generate.js";
import { type ProjectOptions, projectFiles } from "./project.js";

const INTERVAL_MS = 250;

function snapshot(options: ProjectOptions): string {
  try {
    return JSON.stringify(
      projectFiles(options).map((path) => {
        const { ino, size, mtimeMs, ctimeMs } = statSync(path);
        return [path, ino, size, mtimeMs, ctimeMs];
      }),
    );
  } catch (error) {
    return String(error);
  }
}

/** A catalog that is gone for a moment, as during a checkout, must not end the watch. */
async function generateAgain(options: ProjectOptions): Promise<Outcome> {
  try {
    return await generate(options);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return {
      findings: [{ severity: "error", rule: "no-catalog", message: error.message }],
      summary: "Nothing was generated.",
    };
  }
}

function waiting({ findings, summary }: Outcome): Outcome {
  return { findings, summary: `${summary} Watching for changes.` };
}

/**
 * Generates at once, and then whenever a catalog or the config is changed, added or removed. It polls, since file events
 * miss editors that save by renaming, new folders under a glob, and the volumes of containers.
 */
export async function* watch(options: ProjectOptions): AsyncGenerator<Outcome> {
  let handled = snapshot(options);
  yield waiting(await generate(options));
  for (let previous = handled; ; ) {
    const started = performance.now();
    const current = snapshot(options);
    // A glob over a large tree is slow, and must not keep a core busy.
    const pause = Math.max(INTERVAL_MS, 10 * (performance.now() - started));
    // The same state twice, so that a file is not read in the middle of a save.
    if (current === previous && current !== handled) {
      handled = current;
      yield waiting(await generateAgain(options));
    }
    previous = current;
    await setTimeout(pause);
  }
}
