import type { ChildProcessWithoutNullStreams } from "node:child_process";
import crossSpawn from "cross-spawn";
import { printable } from "../catalog/text/printable.js";
import type { Answer, Request } from "./protocol.js";
import { isRecord } from "./record.js";

export interface TesteeCommand {
  readonly program: string;
  readonly args: readonly string[];
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
}

export interface TesteeOptions {
  /** The longest wait for any one line. */
  readonly timeoutMs?: number | undefined;
  /** Runs once the process has gone. */
  readonly onStop?: () => void;
}

/** The testee cannot start, or has stopped speaking the protocol. Nothing more can be asked of it. */
export class TesteeError extends Error {}

interface Waiting {
  readonly id: number;
  /** Completes "The testee crashed ...". */
  readonly during: string;
  resolve(answer: Answer): void;
  reject(error: TesteeError): void;
}

const KEPT_STDERR = 2000;
// Many times the largest honest answer, and small enough to stop a testee that prints without end.
const LONGEST_LINE = 64 * 1024 * 1024;

/** A running testee. Requests are written at once and answered in order, so many can be under way. */
export class Testee {
  readonly features = new Set<string>();
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #timeoutMs: number;
  readonly #onStop: (() => void) | undefined;
  readonly #waiting = new Map<number, Waiting>();
  readonly #exited: Promise<unknown>;
  #timer: NodeJS.Timeout | undefined;
  #failure: TesteeError | undefined;
  #nextId = 0;
  #line = "";
  #stderr = "";

  /** Resolves once the testee has stated its features. */
  static async start(command: TesteeCommand, options: TesteeOptions = {}): Promise<Testee> {
    const testee = new Testee(command, options);
    try {
      const { protocol, features } = await testee.#expectLine("before it stated its features");
      if (protocol !== 1 || !Array.isArray(features)) {
        throw new TesteeError('The testee\'s first line must be {"id":0,"protocol":1,"features":[...]}.');
      }
      for (const feature of features) testee.features.add(String(feature));
      return testee;
    } catch (error) {
      await testee.stop();
      throw error;
    }
  }

  private constructor({ program, args, env }: TesteeCommand, { timeoutMs = 30_000, onStop }: TesteeOptions) {
    this.#timeoutMs = timeoutMs;
    this.#onStop = onStop;
    // On Windows, npx and gradlew are batch files, which Node's own spawn neither finds nor starts.
    const child = crossSpawn.spawn(program, args, { env: { ...process.env, ...env } });
    this.#child = child;
    this.#exited = new Promise((resolve) => child.once("exit", resolve).once("error", resolve));
    child.on("error", (error: NodeJS.ErrnoException) => {
      const why = error.code === "ENOENT" ? "there is no such program" : error.message;
      this.#failAll(new TesteeError(`The testee ${JSON.stringify(program)} could not be started: ${why}.`));
    });
    child.on("close", (code, signal) => this.#fail(signal ? `was killed by ${signal}` : `exited with status ${code}`));
    // A broken pipe means that the testee has exited, which "close" reports with more to say.
    child.stdin.on("error", () => {});
    child.stdout.setEncoding("utf8").on("data", (text: string) => this.#receive(text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-KEPT_STDERR);
    });
  }

  /** `label` names the request where the testee dies on it. Rejects with a `TesteeError`. */
  ask(request: Request, label: string = request.op): Promise<Answer> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#child.stdin.write(toLine({ id: this.#nextId, ...request }));
    return this.#expectLine(`while it was asked: ${label}`);
  }

  async stop(): Promise<void> {
    if (!this.#failure) this.#child.stdin.end();
    const kill = setTimeout(() => this.#child.kill("SIGKILL"), this.#failure ? 0 : 2000);
    await this.#exited;
    clearTimeout(kill);
    this.#failAll(new TesteeError("The testee has been stopped."));
    // A process that the testee started may still hold the pipes, which would keep this one alive.
    for (const pipe of [this.#child.stdin, this.#child.stdout, this.#child.stderr]) pipe.destroy();
    this.#onStop?.();
  }

  #expectLine(during: string): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#waiting.set(id, { id, during, resolve, reject });
      if (this.#waiting.size === 1) this.#watch();
    });
  }

  #oldest(): Waiting | undefined {
    return this.#waiting.get(this.#nextId - this.#waiting.size);
  }

  #watch(): void {
    clearTimeout(this.#timer);
    const oldest = this.#oldest();
    if (!oldest) return;
    const giveUp = () => {
      if (this.#oldest() === oldest) this.#fail(`gave no answer for ${this.#timeoutMs / 1000} s`);
    };
    // Timers run before input is read, so an answer that came while this process was busy gets its turn first.
    this.#timer = setTimeout(() => setImmediate(giveUp), this.#timeoutMs);
  }

  #receive(text: string): void {
    const [rest = "", ...starts] = text.split("\n");
    this.#line += rest;
    for (const start of starts) {
      this.#accept(this.#line);
      this.#line = start;
    }
    if (this.#line.length > LONGEST_LINE) this.#fail("printed a line of more than 64 MiB");
    if (this.#failure) this.#line = "";
  }

  #accept(line: string): void {
    const oldest = this.#oldest();
    const answer = parseLine(line);
    if (oldest && answer?.id === oldest.id) {
      this.#waiting.delete(oldest.id);
      this.#watch();
      oldest.resolve(answer);
    } else {
      const wanted = oldest ? `a JSON object with "id": ${oldest.id}` : "nothing";
      this.#fail(`printed ${JSON.stringify(line.trim().slice(0, 200))} in place of ${wanted}`);
    }
  }

  #fail(what: string): void {
    const stderr = this.#stderr.trim() && `\nThe end of its stderr:\n${this.#stderr.trim()}`;
    this.#failAll(new TesteeError(`The testee ${what} ${this.#oldest()?.during ?? "between requests"}.${stderr}`));
  }

  #failAll(error: TesteeError): void {
    this.#failure ??= error;
    clearTimeout(this.#timer);
    for (const waiting of this.#waiting.values()) waiting.reject(this.#failure);
    this.#waiting.clear();
  }
}

/** Node 24's readline and Java's Scanner also end a line at Unicode's separators, which JSON leaves bare. */
function toLine(request: object): string {
  return `${printable(JSON.stringify(request))}\n`;
}

function parseLine(line: string): Answer | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
