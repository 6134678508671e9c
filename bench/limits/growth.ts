// What ten times the input costs, below the limits.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../../runtimes/ts/index.js";
import { decodeBinary } from "../../runtimes/ts/protobuf.js";
import { type Measured, type Program, run } from "./program.js";

/** The shape and the smaller size behind each row. */
export const GROWING: Record<string, [shape: string, size: number]> = {
  "Details, 1,000 to 10,000": ["details", 1000],
  "Causes, 99 to 990": ["causes", 99],
  // Go reuses buffers of up to 64 KiB, so both sizes are above that.
  "Violations, 2,000 to 20,000": ["violations", 2000],
  // V8 makes a string of more than 128 KiB about five times as slowly, so both sizes are below that.
  "Message, 10 to 100 kB": ["message", 10_000],
  "Unknown members, 1,000 to 10,000": ["unknown", 1000],
};

async function everyAction(program: Program, shape: string, size: number, folder: string) {
  const measured = new Map<string, Measured>();
  for (const [form, read] of Object.entries({ json: decode, binary: decodeBinary })) {
    const written = await run(program, "repeat", form, shape, size);
    if (read(written.answer).truncated) throw new Error(`${form} was cut below the limits`);
    const file = join(folder, `${shape}.${form}`);
    writeFileSync(file, written.answer);
    const restored = await run(program, "repeat", `decode-${form}`, file);
    if (restored.answer.includes("UNREADABLE_ERROR")) throw new Error(`${restored.answer}`);
    measured.set(form, written).set(`decode-${form}`, restored);
  }
  return measured.set("grpc", await run(program, "repeat", "grpc", shape, size));
}

/** For each action, how many times the time and the memory the larger input takes. */
export async function growth(program: Program, shape: string, size: number, folder: string) {
  const small = await everyAction(program, shape, size, folder);
  const large = await everyAction(program, shape, 10 * size, folder);
  return [...small].map(([action, { ms, bytes }]) => ({
    action,
    time: (large.get(action)?.ms ?? Number.NaN) / ms,
    memory: (large.get(action)?.bytes ?? Number.NaN) / bytes,
  }));
}
