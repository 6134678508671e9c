// One job in the TypeScript runtime. program.ts says what it takes and prints.
import { readFileSync } from "node:fs";
import { writeStatus } from "../../runtimes/ts/formats/rpc-status.js";
import { fromResponse } from "../../runtimes/ts/http.js";
import * as errwire from "../../runtimes/ts/index.js";
import { decodeBinary, encodeBinary } from "../../runtimes/ts/protobuf.js";

const { ConflictError, NotFoundError } = errwire;
const [mode, action = "", input = "", count] = process.argv.slice(2);
const size = Number(count);

const many = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
const keyed = () => Object.fromEntries(many(size, (index) => [`key${index}`, "value"]));
const violations = () => many(size, (index) => ({ field: `items[${index}]`, description: "is bad" }));
const causes = (length: number) => many(length, () => new Error("cause"));
const conflict = (options: errwire.ApplicationErrorOptions) => new ConflictError("conflict", options);
const root = () => new NotFoundError("root");

function nest<T>(innermost: T, around: (inner: T) => T): T {
  let value = innermost;
  for (let level = 0; level < size; level++) value = around(value);
  return value;
}

const shapes: Record<string, () => unknown> = {
  causes: () => conflict({ causes: causes(size) }),
  "foreign-chain": () => nest<Error>(new RangeError("root"), (cause) => new Error("link", { cause })),
  "coded-chain": () => nest<Error>(root(), (cause) => conflict({ cause })),
  "wrapped-chain": () => nest<Error>(root(), (cause) => new Error("link", { cause })),
  "shared-causes": () => nest<Error>(root(), (cause) => conflict({ causes: [cause, cause] })),
  "shared-groups": () => nest<Error>(root(), (cause) => new AggregateError([cause, cause], "group")),
  "shared-values": () => conflict({ details: { tree: nest<unknown>(1, (value) => [value, value]) } }),
  details: () => conflict({ details: keyed() }),
  violations: () => conflict({ violations: violations() }),
  crowded: () => conflict({ violations: violations(), causes: causes(999), context: { key: "value" } }),
  message: () => new ConflictError("x".repeat(size)),
  unknown: () => errwire.fromDescription({ code: "LATER", ...keyed() }),
};

function prepare(): () => string | Uint8Array | Promise<string> {
  const summary = ({ code, message }: errwire.ApplicationError) => `${code}: ${message.slice(0, 200)}`;
  if (action === "fetch") return async () => errwire.formatError(await fromResponse(await fetch(input)));
  if (action.startsWith("decode")) {
    const bytes = readFileSync(input);
    return () => summary((action === "decode-json" ? errwire.decode : decodeBinary)(bytes));
  }
  const error = shapes[input]?.();
  const sought = input === "foreign-chain" ? RangeError : NotFoundError;
  const actions: Record<string, () => string | Uint8Array> = {
    json: () => errwire.encode(error, { stack: mode === "once" }),
    binary: () => encodeBinary(error, { stack: mode === "once" }),
    grpc: () => writeStatus(error, { audience: "internal" }).bytes,
    format: () => errwire.formatError(error),
    find: () => `${errwire.find<Error>(error, sought)?.message} ${errwire.rootCause(error).message}`,
  };
  const chosen = actions[action];
  if (!error || !chosen) throw new Error(`There is no job "${action} ${input}".`);
  return chosen;
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function held(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

// A million stacks would take more than the job does.
if (size > 1000) Error.stackTraceLimit = 1;
const job = prepare();
globalThis.gc?.();
let start = cpuMs();
const answer = await job();
let ms = cpuMs() - start;
let bytes = 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
if (mode === "repeat") {
  ms = Number.POSITIVE_INFINITY;
  for (let round = 0; round < 5; round++) {
    let calls = 0;
    for (start = cpuMs(); cpuMs() - start < 40; calls++) job();
    ms = Math.min(ms, (cpuMs() - start) / calls);
  }
  globalThis.gc?.();
  const before = held();
  job();
  bytes = held() - before;
}
process.stdout.write(`${ms} ${bytes}\n`);
process.stdout.write(answer);
