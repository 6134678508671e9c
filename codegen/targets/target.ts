import type { Finding } from "../../catalog/finding.js";
import type { Domain } from "../../catalog/model.js";

export interface GeneratedFile {
  /** Relative to the target's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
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
