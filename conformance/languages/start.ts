import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Domain } from "../../catalog/model.js";
import { Testee } from "../testee.js";
import type { Language } from "./language.js";

export interface StartOptions {
  readonly progress?: ((step: string) => void) | undefined;
  /** The longest wait for one answer. */
  readonly timeoutMs?: number | undefined;
}

function cacheFolder(): string {
  const { ERRWIRE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(ERRWIRE_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "errwire"));
}

/** Builds and starts a language's testee for these domains. The caller stops it, which also removes what was built. */
export async function startLanguage(
  language: Language,
  domains: readonly Domain[],
  { progress = () => {}, timeoutMs }: StartOptions = {},
): Promise<Testee> {
  const folder = await mkdtemp(join(tmpdir(), `errwire-${language.name}-`));
  const remove = () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  try {
    progress(`${language.name}: preparing the generated code`);
    const command = await language.prepare({
      domains,
      folder,
      cache: join(cacheFolder(), language.name),
      progress: (step) => progress(`${language.name}: ${step}`),
    });
    return await Testee.start(command, { timeoutMs, onStop: remove });
  } catch (error) {
    remove();
    throw error;
  }
}
