import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { MAX_FILE_BYTES } from "../../catalog/reader/source.js";
import { systemCode, systemReason } from "../../catalog/system-error.js";
import { quote } from "../../catalog/text/printable.js";

export interface Commit {
  /** The absolute path of the working tree. */
  readonly root: string;
  readonly id: string;
}

function git(cwd: string, args: readonly string[], input?: string) {
  // Its messages are told apart by their text.
  const env = { ...process.env, LC_ALL: "C" };
  const { status, stdout, stderr, error } = spawnSync("git", args, { cwd, env, input, maxBuffer: 64 * MAX_FILE_BYTES });
  const problem = error ? systemReason(error) : stderr.toString().trim();
  return {
    ok: status === 0,
    missing: systemCode(error) === "ENOENT",
    problem,
    stdout,
    line: () => stdout.toString().trim(),
  };
}

function output(cwd: string, args: readonly string[], input?: string): Buffer {
  const { ok, stdout, problem } = git(cwd, args, input);
  if (!ok) throw new Error(`git ${args[0]} failed: ${problem}`);
  return stdout;
}

function whyUnknown(ref: string, cwd: string): string {
  if (resolveCommit(`origin/${ref}`, cwd) !== undefined)
    return `no ref of this repository; did you mean origin/${ref}?`;
  if (git(cwd, ["rev-parse", "--is-shallow-repository"]).line() === "true") {
    const fetch = '"git fetch --unshallow origin +refs/heads/*:refs/remotes/origin/* --tags"';
    return `no ref of this shallow clone, which lacks most history; run ${fetch}, or give actions/checkout "fetch-depth: 0"`;
  }
  if (resolveCommit("HEAD", cwd) === undefined) return "this repository has no commit yet";
  return 'no branch, tag or commit of this repository; check the spelling, or run "git fetch"';
}

function resolveCommit(ref: string, cwd: string): string | undefined {
  // In two steps, since a suffix would become a part of a search such as ":/fix".
  const object = git(cwd, ["rev-parse", "--verify", "--quiet", ref]);
  if (!object.ok || !/^[0-9a-f]+$/.test(object.line())) return undefined;
  const commit = git(cwd, ["rev-parse", "--verify", "--quiet", `${object.line()}^{commit}`]);
  return commit.ok ? commit.line() : undefined;
}

/** Gives the commit, or else why there is none, as the end of "it is no file, and ...". */
export function findCommit(ref: string, cwd: string): Commit | string {
  if (ref.startsWith("-")) return "a git ref does not start with -";
  const top = git(cwd, ["rev-parse", "--show-cdup"]);
  if (top.missing) return "git is not installed, so it cannot be a ref";
  if (/not a git repository/.test(top.problem)) return "this folder is not in a git repository, so it cannot be a ref";
  if (!top.ok) return `git cannot look for a ref here: ${top.problem}`;
  const id = resolveCommit(ref, cwd);
  return id === undefined ? whyUnknown(ref, cwd) : { root: resolve(cwd, top.line()), id };
}

/** The paths of a commit's files, from the root, with forward slashes. */
export function listFiles({ root, id }: Commit): string[] {
  return output(root, ["ls-tree", "-r", "-z", "--full-tree", "--name-only", id]).toString().split("\0").filter(Boolean);
}

/** The bytes of each path, as they are stored. A link gives the file that it leads to, if the commit has that. */
export function readFiles({ root, id }: Commit, paths: readonly string[]): (Buffer | undefined)[] {
  if (paths.length === 0) return [];
  const bytes = output(
    root,
    ["cat-file", "--batch", "--follow-symlinks"],
    paths.map((path) => `${id}:${path}\n`).join(""),
  );
  let offset = 0;
  return paths.map((path) => {
    const start = bytes.indexOf("\n", offset) + 1;
    if (start === 0) throw new Error(`git cat-file gave no answer for ${quote(path)}`);
    const [, kind, size] = /(\w+) (\d+)\n$/.exec(bytes.toString("utf8", offset, start)) ?? [];
    offset = size === undefined ? start : start + Number(size) + 1;
    return kind === "blob" ? bytes.subarray(start, offset - 1) : undefined;
  });
}
