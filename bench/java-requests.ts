// Prints the requests per CPU second of Spring Boot as JSON, with errwire and without.
import { buildJava } from "../scripts/java-program.js";
import { printComparisons, startProgram } from "./load.js";

const options = ["-XX:+UseSerialGC", "-cp", await buildJava("bench/java"), "bench.Server"];
const start = (_: string, subject: string) =>
  startProgram("java", [...options, `--errwire.enabled=${subject === "errwire"}`]);

// The JIT compiler's own CPU time would count, so it must have finished.
await printComparisons(["Spring Boot/healthy", "Spring Boot/failing"], start, { requests: 20_000, warmUp: 12 });
