// Prints the requests per CPU second of Go's servers as JSON, with errwire and without.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { printComparisons, startProgram } from "./load.js";

const ALL = ["healthy", "failing"].flatMap((route) => ["net/http", "Gin", "Echo"].map((name) => `${name}/${route}`));

const server = resolve(".cache/bench-go-server");
execFileSync("go", ["build", "-o", server, "./server"], { cwd: "bench/go", stdio: ["ignore", "ignore", "inherit"] });

await printComparisons(ALL, (...args) => startProgram(server, args));
