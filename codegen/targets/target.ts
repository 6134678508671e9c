import type { Finding } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";

export interface GeneratedFile {
  /** Relative to the target's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** How a language's runtime goes by a name of the user's own: `runtime` in errwire.yaml. */
export interface Runtime {
  /** What a name is in this language, as in "a Go import path". */
  readonly nameKind: string;
  readonly nameExample: string;
  isName(name: string): boolean;
  /** The name by which the language will know a copy in this absolute folder, where the folder decides that. */
  nameOf?(folder: string): string | undefined;
  /** Turns a generated file into one that depends on the runtime of this name. */
  dependOn(name: string, source: string): string;
  /** What `with` can list. */
  parts(): string[];
  /** Globs, relative to the copy's folder, that match every path that `copy` can give. */
  readonly owns: readonly string[];
  /** The runtime's files, without the licence. Each bears `COPY_MARKER`. */
  copy(name: string, parts: readonly string[]): GeneratedFile[];
}

/** One kind of output: a language, or a document. */
export interface Target {
  /** As in `--target` and in `errwire.yaml`. */
  readonly name: string;
  /**
   * Globs, relative to the target's folder, that match every path that `render` can give. A match that bears the
   * marker of `output/marker.ts` and is no longer rendered is a leftover.
   */
  readonly owns: readonly string[];
  /** Where the language's runtime can be copied, and go by a name of the user's own. */
  readonly runtime?: Runtime;
  /** The same target with its code below a package, or `undefined` where the language has no such package. */
  inPackage?(name: string): Target | undefined;
  /** Whether this writes such a copy. */
  readonly isCopy?: boolean;
  /** Finds what this target cannot express, such as two details that share one identifier. */
  check?(domains: readonly Domain[]): Finding[];
  /** Where a target has this, it is awaited before `render`. See `lazyTarget`. */
  load?(): Promise<void>;
  /** The same domains give the same bytes. */
  render(domains: readonly Domain[]): GeneratedFile[];
}

/** Every run imports every target. One that needs a large library loads its `render` only when it is to write. */
export function lazyTarget(name: string, owns: readonly string[], load: () => Promise<Pick<Target, "render">>): Target {
  let loaded: Pick<Target, "render"> | undefined;
  return {
    name,
    owns,
    async load() {
      loaded = await load();
    },
    render(domains) {
      if (loaded === undefined) throw new Error(`The target ${name} renders only after its load() has finished`);
      return loaded.render(domains);
    },
  };
}
