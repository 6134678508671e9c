// A peer is one program that is a language's servers and its clients. It prints its addresses, and then answers each
// call on its stdin with one line, until that ends.
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { ErrorDescription } from "errwire";
import { QUICK_START } from "../../../conformance/languages/java.js";
import {
  buildGo,
  buildRust,
  type Command,
  launch,
  lineReader,
  stop,
  typescript,
} from "../../../examples/shop/demo/program.js";
import { buildJava } from "../../../scripts/java-program.js";
import { devPython } from "../../../scripts/python-env.js";
import { toolchain } from "../../../scripts/toolchain.js";

export type Language = "ts" | "go" | "python" | "java" | "rust";

/** Both transports of a peer, for each audience. The public boundaries forward the domain `partner`. */
export type Addresses = Record<"http" | "grpc", Record<"public" | "internal", string>>;

/** What a server is to do. Over HTTP it is the query parameter `plan`, and over gRPC the request. */
export type Plan =
  | { do: "succeed" | "decline" | "break ledger" | "throw foreign" | "name the ID" }
  /** An error without a catalog, over a chain of `causes`. Each message is `text`, so many `times`. */
  | { do: "raise"; category: string; text: string; times?: number; causes?: number; code?: string; delay?: number }
  /** Fails with violations, as an error of this category. */
  | { do: "refuse"; category: string }
  /** Fails with what it decodes from this text. */
  | { do: "relay"; text: string }
  /** Fails with what its own client gives. */
  | { do: "call"; call: Call };

export interface Call {
  /** `stock` is gRPC without errwire, which the peers other than TypeScript's have. */
  via: "http" | "grpc" | "stock";
  /** A URL for HTTP, and an address for gRPC. */
  target: string;
  request?: string;
  method?: string;
  headers?: Record<string, string>;
  /** The correlation ID under which the call is made. */
  id?: string;
}

export interface Restored {
  /** The native class. */
  type: string;
  /** Worked out from the typed details of the error and of its causes, so that a string in a number's place shows. */
  computed: string[];
  description: ErrorDescription;
}

export interface StockStatus {
  code: number;
  message: string;
  /** Each by its type's name. One that is not of google.rpc is `null`. */
  details: Record<string, unknown>;
}

export interface Peer {
  readonly pid: number;
  readonly addresses: Addresses;
  call<Reply = Restored>(call: Call): Promise<Reply>;
  /** Ends it, once all that it logged has been read. */
  stop(): Promise<void>;
}

const HERE = import.meta.dirname;

/** After some calls, Java 17 would swap the frames of reflection for others, and one failure's stacks would differ. */
const SAME_FRAMES = "-Dsun.reflect.inflationThreshold=2147483647";

const COMMANDS: Record<Language, () => Command | Promise<Command>> = {
  ts: () => typescript(join(HERE, "ts/main.ts")),
  // Test files run side by side, and none may replace a program that another is starting.
  go: () => buildGo(`peer-${process.env.VITEST_POOL_ID ?? 0}`, join(HERE, "go")),
  python: () => [devPython(), "-B", join(HERE, "python/main.py")],
  java: async () => ["java", ...QUICK_START, SAME_FRAMES, "-cp", await buildJava(join(HERE, "java")), "peer.Main"],
  rust: () => buildRust("peer"),
};

export function installedLanguages(leftOut: string): Language[] {
  const isInstalled = (name: Exclude<Language, "ts">) =>
    toolchain(name, `${leftOut} in ${name}`) && (name !== "java" || toolchain("maven", `${leftOut} in ${name}`));
  return ["ts", ...(["go", "python", "java", "rust"] as const).filter(isInstalled)];
}

export async function startPeer(language: Language, onLog: (line: string) => void): Promise<Peer> {
  const child = launch(await COMMANDS[language](), { cwd: HERE, stdio: "pipe" });
  const { pid, stdin, stderr } = child;
  if (!pid || !stdin || !stderr) throw new Error(`The peer in ${language} cannot be started.`);
  let last = "";
  createInterface({ input: stderr }).on("line", (line) => {
    last = `${last}\n${line}`.slice(-2000);
    onLog(line);
  });
  const nextLine = lineReader(`The peer in ${language}`, child);
  const next = () => nextLine().then(JSON.parse, (error) => Promise.reject(new Error(last, { cause: error })));
  return {
    pid,
    addresses: await next(),
    call(call) {
      stdin.write(`${JSON.stringify(call)}\n`);
      return next();
    },
    stop: () => stop(child),
  };
}

export function urlOf(address: string, plan: Plan): string {
  return `http://${address}/fail?plan=${encodeURIComponent(JSON.stringify(plan))}`;
}

/** The call that makes a server carry out a plan. */
export function callOf({ addresses }: Peer, via: Call["via"], audience: "public" | "internal", plan: Plan): Call {
  return via === "http"
    ? { via, target: urlOf(addresses.http[audience], plan) }
    : { via, target: addresses.grpc[audience], request: JSON.stringify(plan) };
}
