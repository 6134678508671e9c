import { afterAll, beforeAll, expect } from "vitest";
import { installedLanguages, type Language, type Peer, type Restored, startPeer } from "./peer.js";

/** Runs a peer in each installed language for the length of a test file. */
export function usePeers() {
  const languages = installedLanguages("the tests between languages");
  const peers = new Map<Language, Peer>();
  const logs = new Map(languages.map((language) => [language, [] as string[]]));
  // The first run compiles gRPC for Go and Rust, and installs it for Python.
  beforeAll(async () => {
    const start = async (it: Language) => peers.set(it, await startPeer(it, (line) => logs.get(it).push(line)));
    await Promise.all(languages.map(start));
  }, 600_000);
  afterAll(() => Promise.all([...peers.values()].map((peer) => peer.stop())));

  /** Does one thing with every peer, holds all results to be equal, and gives that result. */
  async function alike<T>(job: (peer: Peer, log: string[]) => Promise<T>): Promise<T> {
    const results = await Promise.all(languages.map((language) => job(peers.get(language), logs.get(language))));
    const named = (pick: (at: number) => T) => Object.fromEntries(languages.map((it, at) => [it, pick(at)]));
    expect(named((at) => results[at])).toEqual(named((at) => asExpectedIn(languages[at], results[0])));
    return results[0];
  }

  return { languages, peer: (language: Language) => peers.get(language), alike };
}

/** grpcio does not tell an interceptor the channel's target, so Python's own gRPC call has no host. */
export function asExpectedIn<T>(language: Language, result: T): T {
  if (language !== "python" || result === undefined) return result;
  return JSON.parse(JSON.stringify(result).replace(/(?<="call":"POST )[\d.:]+(?=\/interop\.Peer\/)/, ""));
}

const UUID = /[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}/g;
const NATIVE_CLASSES = /^(Error|RuntimeError|\*errors\.errorString|java\.lang\.RuntimeException|std::io::Error)$/;

/** Puts a word in the place of what differs by right: stacks, the names of native classes, and random IDs. */
export function comparable<T>(value: T): T {
  const ids: string[] = [];
  const numbered = (id: string) => `<random ${ids.includes(id) ? ids.indexOf(id) + 1 : ids.push(id)}>`;
  return JSON.parse(JSON.stringify(value).replace(UUID, numbered), (key, member) => {
    if (key === "stack_trace") return undefined;
    return typeof member === "string" && NATIVE_CLASSES.test(member) ? "<native>" : member;
  });
}

const CALLER =
  /ts.(client|main)\.ts:\d+|peer\/client\.go:\d+|(client|main)\.py", line \d+|Client\.java:\d+|src.client\.rs:\d+/;

/** Where the origin sent no stack, each client gives its own, and a word takes the place of that. */
export function withCallersStack(restored: Restored): Restored {
  if (!CALLER.test(restored.description.stack_trace ?? "")) return restored;
  return { ...restored, description: { ...restored.description, stack_trace: "<the caller's>" } };
}
