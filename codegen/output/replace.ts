import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { systemCode } from "../../catalog/system-error.js";

const DRAFT = /^\.errwire-(\d+)-\d+\.tmp$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === "EPERM";
  }
}

/** Removes the drafts that a killed run left in a folder. */
export function sweepDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = Number(DRAFT.exec(name)?.[1]);
    if (pid === process.pid || (pid > 0 && !isRunning(pid))) rmSync(join(folder, name), { force: true });
  }
}

/**
 * Writes every file as a draft beside its place, and only then renames them. So a full disk or a locked folder changes
 * no file, and a kill leaves each file either old or new. Gives the first path that fails, with the error.
 */
export function replaceFiles(
  files: readonly { readonly path: string; readonly text: string }[],
  removals: readonly string[],
): { path: string; error: unknown } | undefined {
  const drafts: { draft: string; place: string }[] = [];
  let path = "";
  try {
    for (const file of files) {
      path = file.path;
      // Renaming onto a link would replace the link, and leave the file behind it stale.
      const place = existsSync(path) ? realpathSync(path) : path;
      const draft = join(dirname(place), `.errwire-${process.pid}-${drafts.length}.tmp`);
      mkdirSync(dirname(place), { recursive: true });
      drafts.push({ draft, place });
      writeFileSync(draft, file.text);
    }
    // Removals go first: where a file system ignores case, the leftover Orders.ts is the new orders.ts.
    for (path of removals) rmSync(path, { force: true });
    for (const { draft, place } of drafts) {
      path = place;
      renameSync(draft, place);
    }
    return undefined;
  } catch (error) {
    for (const { draft } of drafts) if (existsSync(draft)) rmSync(draft);
    return { path, error };
  }
}

/** Removes the folder of a removed domain, where nothing else is in it. */
export function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}
