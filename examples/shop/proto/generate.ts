// Writes the gRPC stubs of inventory.proto, into the shop or into the folder that is given.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { cachedPython, PROTOC } from "../../../scripts/python-env.js";

const shop = resolve(import.meta.dirname, "..");
const out = resolve(process.argv[2] ?? shop);
const [inventory, orders] = [join(out, "inventory"), join(out, "orders/rpc")];
for (const folder of [inventory, orders]) mkdirSync(folder, { recursive: true });

const run = (program: string, ...args: string[]) => execFileSync(program, args, { cwd: shop, encoding: "utf8" }).trim();
const python = cachedPython("protoc", ["--no-deps", PROTOC]);
const protoc = (...args: string[]) => run(python, "-m", "grpc_tools.protoc", ...args, "proto/inventory.proto");

protoc("-Irpc=proto", ...["python", "pyi", "grpc_python"].map((plugin) => `--${plugin}_out=${inventory}`));
for (const plugin of ["go", "go-grpc"]) {
  const program = run("go", "-C", "orders", "tool", "-n", `protoc-gen-${plugin}`);
  protoc("-Iproto", `--plugin=protoc-gen-${plugin}=${program}`, `--${plugin}_out=paths=source_relative:${orders}`);
}
